// The problem as a mixed-integer program, straight from its definition, for HiGHS.

import loadHighs from 'highs';

const terms = (...pairs) =>
  pairs.map(([factor, name]) => `${factor < 0 ? '-' : '+'} ${Math.abs(factor)} ${name}`).join(' ');

function program({ jobs, deterioration, maintenance, costs, dueWindow }) {
  const n = jobs.length;
  const places = jobs.map((_, index) => index);
  const gaps = places.slice(0, -1);
  const own = dueWindow === 'common' ? 0 : 1;
  const mostWear = jobs
    .toSorted((one, other) => other - one)
    .reduce((wear, time) => wear + time + deterioration * wear, 0);
  // x: job at position; y: maintenance after it; p: duration; w: wear at its start; r: wear removed; C: completion.
  const rows = [
    'w0 = 0',
    'C0 - p0 = 0',
    'size - q2 + q1 = 0',
    ...(n > 1 ? [`${terms(...gaps.map((k) => [1, `y${k}`]))} <= ${maintenance.maxCount ?? 1}`] : []),
    ...places.flatMap((k) => [
      `${terms(...places.map((j) => [1, `x${j}_${k}`]))} = 1`,
      `${terms(...places.map((position) => [1, `x${k}_${position}`]))} = 1`,
      `${terms([-1, `p${k}`], [deterioration, `w${k}`], ...places.map((j) => [jobs[j], `x${j}_${k}`]))} = 0`,
      `${terms([1, `E${k}`], [-own, `p${k}`], [-1, 'q1'], [1, `C${k}`])} >= 0`,
      `${terms([1, `T${k}`], [own, `p${k}`], [1, 'q2'], [-1, `C${k}`])} >= 0`,
    ]),
    ...gaps.flatMap((k) => [
      `w${k + 1} - w${k} - p${k} + r${k} = 0`,
      `r${k} - ${mostWear} y${k} <= 0`,
      `w${k + 1} + ${mostWear} y${k} <= ${mostWear}`,
      `C${k + 1} - C${k} - p${k + 1} ${terms([-maintenance.baseTime, `y${k}`], [-maintenance.deterioration, `r${k}`])} = 0`,
    ]),
  ];
  const objective = terms(
    [n * costs.windowStart, 'q1'],
    [n * costs.windowSize, 'size'],
    ...places.flatMap((k) => [
      [costs.earliness, `E${k}`],
      [costs.tardiness, `T${k}`],
      [own * costs.windowStart, `p${k}`],
    ]),
  );
  const binaries = [...gaps.map((k) => `y${k}`), ...places.flatMap((j) => places.map((k) => `x${j}_${k}`))];
  return ['Minimize', objective, 'Subject To', ...rows, 'Binary', ...binaries, 'End'].join('\n');
}

async function solverOf(programOf) {
  const highs = await loadHighs();
  return (instance, timeLimit = 60) => {
    const result = highs.solve(programOf(instance), {
      mip_rel_gap: 1e-9,
      time_limit: timeLimit,
      output_flag: false,
    });
    return { cost: result.ObjectiveValue, isProven: result.Status === 'Optimal' };
  };
}

/** Promised jobs with whole times and no wear: x is a job's start, and at most all machines are busy at each time. */
function timeIndexedProgram({ jobs, machines }) {
  const times = jobs.map(({ time }) => time);
  const horizon = Math.floor(
    (times.reduce((sum, time) => sum + time) + (machines - 1) * Math.max(...times)) / machines,
  );
  const startsOf = ({ time }) => Array.from({ length: horizon - time + 1 }, (_, start) => start);
  // As a flow of machines through time, which has the same bound with far fewer entries.
  const flow = Array.from({ length: horizon + 1 }, (_, time) => [[1, `idle${time}`]]);
  const objective = jobs.flatMap((job, index) =>
    startsOf(job).map((start) => {
      flow[start].push([1, `x${index}_${start}`]);
      flow[start + job.time].push([-1, `x${index}_${start}`]);
      return [job.weight * Math.max(0, start + job.time - job.due), `x${index}_${start}`];
    }),
  );
  return [
    'Minimize',
    objective.map((pair) => terms(pair)).join(' '),
    'Subject To',
    ...flow.map((pairs, time) => `${terms(...pairs)} = ${time === 0 ? machines : 0}`),
    ...jobs.map((job, index) => `${terms(...startsOf(job).map((start) => [1, `x${index}_${start}`]))} = 1`),
    'Binary',
    objective.map(([, name]) => name).join('\n'),
    'End',
  ].join('\n');
}

export const mipSolver = () => solverOf(program);
export const timeIndexedSolver = () => solverOf(timeIndexedProgram);
