// A shop's definition, written out with no code or insight from the solver.

export function normalised({
  machines = 1,
  jobs,
  costs = {},
  maintenance,
  deterioration = 0,
  setups = {},
  ...rest
}) {
  const whole = (own) => ({ baseTime: 0, deterioration: 0, maxCount: own ? 1 : 0, ...own });
  return {
    ...rest,
    machines: (typeof machines === 'number' ? Array(machines).fill({}) : machines).map((machine, index) => ({
      id: `machine ${index + 1}`,
      wear: 0,
      freeAt: 0,
      speed: 1,
      down: [],
      deterioration,
      setups,
      ...machine,
      maintenance: whole(machine.maintenance ?? maintenance),
    })),
    jobs: jobs.map((job, index) => ({ id: index + 1, ...(typeof job === 'number' ? { time: job } : job) })),
    costs: { earliness: 0, tardiness: 1, windowStart: 0, windowSize: 0, setup: 0, lateJob: 0, ...costs },
  };
}

export const isBefore = (time, other) => time < other - 1e-9 * Math.abs(other);

function jobCost(shop, run, q1, q2) {
  return shop.objective === 'makespan'
    ? run.completion
    : weightedCost(shop, run, q1, q2) + shop.costs.setup * run.setup;
}

function weightedCost({ slk, costs, dueWindow }, { job, duration, completion }, q1, q2) {
  const { weight = 1, due } = job;
  if (due !== undefined)
    return (slk < 3 ? due < completion : isBefore(due, completion))
      ? weight * (costs.tardiness * (completion - due) + costs.lateJob)
      : 0;
  const own = dueWindow === 'common' ? 0 : duration;
  return (
    weight *
    (costs.earliness * Math.max(0, own + q1 - completion) +
      costs.tardiness * Math.max(0, completion - own - q2) +
      costs.windowStart * (own + q1) +
      costs.windowSize * (q2 - q1))
  );
}

function costAt(shop, runs, q1, q2) {
  const join =
    shop.objective === 'worst' || shop.objective === 'makespan' ? Math.max : (one, other) => one + other;
  let cost = 0;
  for (const run of runs) cost = join(cost, jobCost(shop, run, q1, q2));
  return cost;
}

/** The least of a convex function, by golden sections. */
function leastOf(value, low, high) {
  const cut = (Math.sqrt(5) - 1) / 2;
  let [left, right] = [high - cut * (high - low), low + cut * (high - low)];
  let [atLeft, atRight] = [value(left), value(right)];
  for (let round = 0; round < 60; round++) {
    if (atLeft <= atRight) {
      [high, right, atRight] = [right, left, atLeft];
      atLeft = value((left = high - cut * (high - low)));
    } else {
      [low, left, atLeft] = [left, right, atRight];
      atRight = value((right = low + cut * (high - low)));
    }
  }
  return Math.min(atLeft, atRight);
}

/** @param known A cost that has been reached. Above it the result need not be exact. */
export function costAtBestWindow(shop, runs, known = Infinity) {
  const open = runs.filter(({ job }) => job.due === undefined);
  const marks = [
    0,
    ...open.map(({ completion, duration }) =>
      Math.max(0, completion - (shop.dueWindow === 'common' ? 0 : duration)),
    ),
  ];
  // A total is piecewise linear in the window's edges, so its least lies on the kinks.
  let least = Infinity;
  if (shop.objective !== 'worst' || open.length === 0) {
    for (const q1 of marks)
      for (const q2 of marks) if (q1 <= q2) least = Math.min(least, costAt(shop, runs, q1, q2));
    return least;
  }
  // The worst job is at least as dear as any one with a window of its own.
  if (
    runs.length > 1 &&
    runs.some((run) => costAtBestWindow({ ...shop, objective: 'total' }, [run]) >= known)
  )
    return Infinity;
  return leastOf((q2) => leastOf((q1) => costAt(shop, runs, q1, q2), 0, q2), 0, Math.max(...marks));
}

function setupTime({ default: usual = 0, to = [], from = {} }, family, job) {
  const own = String(job.family ?? job.id);
  const entry = from[family]?.[to.indexOf(own)];
  return entry ?? (family === own ? 0 : (job.setup ?? usual));
}

/** The first moment from a time on at which a machine is not down. */
export function firstUp(down, time) {
  const stop = down.find(({ from, to }) => from < to && !isBefore(time, from) && time < to);
  return stop ? firstUp(down, stop.to) : time;
}

/** When work that may start at a time is done. It walks from one stoppage to the next. */
export function doneAt(down, time, work) {
  const start = firstUp(down, time);
  const nextStop = Math.min(
    ...down.filter(({ from, to }) => from < to && from > start).map(({ from }) => from),
  );
  return isBefore(nextStop, start + work) ? doneAt(down, nextStop, work - (nextStop - start)) : start + work;
}

export function runOn({ id, speed, down, deterioration, maintenance, setups }, state, job, isMaintained) {
  const free = isMaintained
    ? doneAt(down, state.clock, maintenance.baseTime + maintenance.deterioration * state.wear)
    : state.clock;
  const wear = isMaintained ? 0 : state.wear;
  const setup = setupTime(setups, state.family, job);
  const duration = (job.timeOn?.[id] ?? job.time / speed) + deterioration * wear;
  const completion = doneAt(down, Math.max(doneAt(down, free, setup), job.release ?? 0), duration);
  return {
    job,
    setup,
    duration,
    completion,
    clock: completion,
    wear: wear + duration,
    family: String(job.family ?? job.id),
    count: state.count + Number(isMaintained),
  };
}

/** The optimum over every assignment, order, set of maintenances and window. */
export function shopOptimum(instance) {
  const shop = normalised(instance);
  let least = Infinity;
  const begin = (machine, left, runs) => {
    const { freeAt, wear, family } = shop.machines[machine];
    extend(machine, { clock: freeAt, wear, family, count: 0, isFresh: wear === 0 }, left, runs);
  };
  function extend(machine, state, left, runs) {
    if (left.length === 0) return void (least = Math.min(least, costAtBestWindow(shop, runs, least)));
    if (machine + 1 < shop.machines.length) begin(machine + 1, left, runs);
    for (const job of left.filter((own) =>
      [own.machine ?? shop.machines[machine].id].flat().includes(shop.machines[machine].id),
    )) {
      for (const isMaintained of !state.isFresh && state.count < shop.machines[machine].maintenance.maxCount
        ? [false, true]
        : [false]) {
        const run = runOn(shop.machines[machine], state, job, isMaintained);
        extend(machine, run, left.toSpliced(left.indexOf(job), 1), [...runs, run]);
      }
    }
  }
  begin(0, shop.jobs, []);
  return least;
}

/** The cost of a solution's own order and maintenances, at its own window and at the best one. */
export function shopCostOf(instance, { schedule, maintenance, window }) {
  const shop = normalised(instance);
  const runs = shop.machines.flatMap(({ id, freeAt, wear, family }, machine) => {
    let state = { clock: freeAt, wear, family, count: 0 };
    return [...schedule.job]
      .filter((_, row) => schedule.machine[row] === machine)
      .map((job, position) => {
        const isMaintained = maintenance.some((own) => own.machine === id && own.afterPosition === position);
        return (state = runOn(shop.machines[machine], state, shop.jobs[job], isMaintained));
      });
  });
  return {
    atOwnWindow: costAt(shop, runs, window.start, window.end),
    atBestWindow: costAtBestWindow(shop, runs),
  };
}
