// A shop's definition, written out with no code or insight from the solver.

function normalised({ machines = 1, jobs, costs = {}, maintenance, ...rest }) {
  return {
    ...rest,
    machines: (typeof machines === 'number' ? Array(machines).fill({}) : machines).map((machine, index) => ({
      id: `machine ${index + 1}`,
      wear: 0,
      freeAt: 0,
      ...machine,
    })),
    jobs: jobs.map((job) => (typeof job === 'number' ? { time: job } : job)),
    costs: { earliness: 0, tardiness: 1, windowStart: 0, windowSize: 0, ...costs },
    maintenance: { baseTime: 0, deterioration: 0, maxCount: maintenance ? 1 : 0, ...maintenance },
  };
}

function jobCost({ costs, dueWindow }, { job, duration, completion }, q1, q2) {
  const { weight = 1, due } = job;
  if (due !== undefined) return weight * costs.tardiness * Math.max(0, completion - due);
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
  const join = shop.objective === 'worst' ? Math.max : (one, other) => one + other;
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
function costAtBestWindow(shop, runs, known = Infinity) {
  const open = runs.filter(({ job }) => job.due === undefined);
  const marks = [
    0,
    ...open.map(({ completion, duration }) => completion - (shop.dueWindow === 'common' ? 0 : duration)),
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

function runOn(shop, state, job, isMaintained) {
  const start =
    state.clock +
    (isMaintained ? shop.maintenance.baseTime + shop.maintenance.deterioration * state.wear : 0);
  const wear = isMaintained ? 0 : state.wear;
  const duration = job.time + (shop.deterioration ?? 0) * wear;
  return {
    job,
    duration,
    completion: start + duration,
    clock: start + duration,
    wear: wear + duration,
    count: state.count + Number(isMaintained),
  };
}

/** The optimum over every assignment, order, set of maintenances and window. */
export function shopOptimum(instance) {
  const shop = normalised(instance);
  let least = Infinity;
  const begin = (machine, left, runs) => {
    const { freeAt, wear } = shop.machines[machine];
    extend(machine, { clock: freeAt, wear, count: 0, isFresh: wear === 0 }, left, runs);
  };
  function extend(machine, state, left, runs) {
    if (left.length === 0) return void (least = Math.min(least, costAtBestWindow(shop, runs, least)));
    if (machine + 1 < shop.machines.length) begin(machine + 1, left, runs);
    for (const job of left.filter((own) =>
      [own.machine ?? shop.machines[machine].id].flat().includes(shop.machines[machine].id),
    )) {
      for (const isMaintained of !state.isFresh && state.count < shop.maintenance.maxCount
        ? [false, true]
        : [false]) {
        const run = runOn(shop, state, job, isMaintained);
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
  const runs = shop.machines.flatMap(({ id, freeAt, wear }, machine) => {
    let state = { clock: freeAt, wear, count: 0 };
    return [...schedule.job]
      .filter((_, row) => schedule.machine[row] === machine)
      .map((job, position) => {
        const isMaintained = maintenance.some((own) => own.machine === id && own.afterPosition === position);
        return (state = runOn(shop, state, shop.jobs[job], isMaintained));
      });
  });
  return {
    atOwnWindow: costAt(shop, runs, window.start, window.end),
    atBestWindow: costAtBestWindow(shop, runs),
  };
}
