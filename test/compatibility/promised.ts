// What is promised of a reply from the general search. A later search may find a better schedule, or another one that is
// as cheap, and the clock may end it sooner. So only the fields, the bounds and a plan's price are kept.

import { isObject, typeOf } from './breaches';

/** The README promises a proof for a shop of up to this many jobs. */
const MOST_JOBS_PROVEN = 8;

/** The fields that are null for some schedules, each with its other type. */
const NULLABLE = { afterJob: 'string', due: 'number' };
/** The lists whose length follows from the schedule. */
const VARYING = ['maintenance', 'afterPositions', 'sequence'];
/** The diagnostics that follow from the schedule, or from its proof. */
const CODES_OF_SCHEDULE = /steep-wear|maintenance-never-pays/;

function shapeOf(value, key) {
  if (key in NULLABLE && !isObject(value)) return { $types: [NULLABLE[key], 'null'] };
  // The names in `info` are the job's own.
  if (!isObject(value) || key === 'info') return { $types: [typeOf(value)] };
  if (!Array.isArray(value)) return mapFields(value, shapeOf);
  if (value.length === 0) return { $types: ['list'] };
  const item = shapeOf(value[0], key);
  return VARYING.includes(key) ? { $each: item } : value.map(() => item);
}

const mapFields = (object, change) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value, key)]));

/** A proven cost stays true, and nothing found later can be cheaper. */
function ofPoint(point) {
  const isProven = point.status === 'optimal' && point.cost !== null;
  return { ...shapeOf(point), ...(isProven && { cost: { $atLeast: point.cost } }) };
}

function ofWhatIf(points) {
  return points.map((point) => ({ ...ofPoint(point), machines: point.machines }));
}

/** Past the points for none and for one, their number follows from the maintenances in use. */
function ofCounts(points) {
  const first = points.slice(0, 2).map((point) => ({ maxCount: point.maxCount, cost: ofPoint(point).cost }));
  return {
    $each: { ...shapeOf(points[0]), afterPositions: shapeOf([1], 'afterPositions') },
    $includes: first,
  };
}

function ofSensitivity({ parameters }) {
  const ofStep = (step) => step && { ...shapeOf(step), value: step.value };
  return {
    parameters: parameters.map(({ path, value, lower, higher, status }) => ({
      status: shapeOf(status),
      maintenanceChanges: { $types: ['object'] },
      scheduleChanges: { $types: ['object'] },
      path,
      value,
      lower: ofStep(lower),
      higher: ofStep(higher),
    })),
  };
}

function ofSolution({ plan, counts, whatIf, sensitivity, ...solution }) {
  const { status, cost, lowerBound, schedule } = solution;
  const isProven = status === 'optimal' && (schedule.job ?? schedule).length <= MOST_JOBS_PROVEN;
  return {
    ...shapeOf(solution),
    ...(isProven
      ? { status, cost, lowerBound }
      : { cost: { $atLeast: lowerBound }, lowerBound: { $atMost: cost } }),
    plan,
    counts: counts && ofCounts(counts),
    whatIf: whatIf && ofWhatIf(whatIf),
    sensitivity: sensitivity && ofSensitivity(sensitivity),
  };
}

/** The header, the plan's rows, and a row for each job with its own cells. */
function ofCsv({ rows: [head, ...rows], ...rest }) {
  const own = ['kind', 'job', 'baseTime', 'weight', 'due'];
  const free = { $types: ['string', 'number', 'null'] };
  const jobs = rows
    .filter(([schedule, kind]) => schedule !== 'plan' && kind === 'job')
    .map((row) => row.map((cell, column) => (own.includes(head[column]) ? cell : free)));
  return {
    ...rest,
    rows: { $includes: [head, ...jobs, ...rows.filter(([schedule]) => schedule === 'plan')] },
  };
}

/** Each job keeps the id by which calendars update its event. */
function ofEvents({ events }) {
  const jobs = Object.entries(events).filter(([id]) => id.includes('/job/'));
  return { events: shapeOf(Object.fromEntries(jobs)) };
}

/** A small shop gets the time for its proof. Of a larger one little is kept, so a short search will do. */
const timeLimitFor = ({ jobs }) => (jobs.length <= MOST_JOBS_PROVEN ? 6000 : 0.2);

export const limitedCommand = (command, instance) =>
  command.startsWith('solve') && !command.includes('--effort')
    ? command.replace(/( --time-limit \d+)?$/, ` --time-limit ${timeLimitFor(instance)}`)
    : command;

export const limitedCall = (call, instance) =>
  call.startsWith('parse') ? call : `${call} ${timeLimitFor(instance)}`;

export function promisedOfCommand(command, { status, codes, output }) {
  const isOfBest = command.startsWith('solve') && !command.includes('--plan') && isObject(output);
  return {
    status,
    codes: { $includes: codes.filter((code) => !CODES_OF_SCHEDULE.test(code)) },
    output: isOfBest ? (output.rows ? ofCsv : output.events ? ofEvents : ofSolution)(output) : output,
  };
}

export function promisedOfCall(call, reply) {
  const loosen = { solve: ofSolution, counts: ofCounts, whatIf: ofWhatIf, sensitivity: ofSensitivity };
  return reply.thrown ? reply : (loosen[call.split(' ')[0]]?.(reply) ?? reply);
}
