// The problem's definition, written out with no code or insight from the solver.

function* permutations(items) {
  if (items.length < 2) yield items;
  else {
    for (const [index, item] of items.entries()) {
      for (const rest of permutations(items.toSpliced(index, 1))) yield [item, ...rest];
    }
  }
}

function* subsets(from, to, size) {
  if (size === 0) yield [];
  else {
    for (let first = from; first <= to; first++) {
      for (const rest of subsets(first + 1, to, size - 1)) yield [first, ...rest];
    }
  }
}

/** Every allowed set of maintenance positions, in the order of the tie rule. */
export function* placements(instance) {
  const most = instance.maintenance ? (instance.maintenance.maxCount ?? 1) : 0;
  const gaps = instance.jobs.length - 1;
  for (let size = 0; size <= Math.min(most, gaps); size++) yield* subsets(1, gaps, size);
}

function run(instance, times, maintainAfter) {
  let clock = 0;
  let wear = 0;
  return times.map((time, position) => {
    if (maintainAfter.includes(position)) {
      clock += instance.maintenance.baseTime + (instance.maintenance.deterioration ?? 0) * wear;
      wear = 0;
    }
    const duration = time + (instance.deterioration ?? 0) * wear;
    clock += duration;
    wear += duration;
    return { duration, completion: clock };
  });
}

function price({ costs, dueWindow }, runs, q1, q2) {
  let total = 0;
  for (const { duration, completion } of runs) {
    const own = dueWindow === 'common' ? 0 : duration;
    total +=
      costs.earliness * Math.max(0, own + q1 - completion) +
      costs.tardiness * Math.max(0, completion - own - q2) +
      costs.windowStart * (own + q1) +
      costs.windowSize * (q2 - q1);
  }
  return total;
}

export function costOf(instance, times, maintainAfter, window) {
  return price(instance, run(instance, times, maintainAfter), window.start, window.end);
}

/** The cost is piecewise linear in the window's edges, so the best lie on its kinks. */
export function costAtBestWindow(instance, times, maintainAfter) {
  const runs = run(instance, times, maintainAfter);
  const kinks = [
    0,
    ...runs.map((job) => job.completion - (instance.dueWindow === 'common' ? 0 : job.duration)),
  ];
  let least = Infinity;
  for (const q1 of kinks) {
    for (const q2 of kinks) if (q1 <= q2) least = Math.min(least, price(instance, runs, q1, q2));
  }
  return least;
}

/** Of candidates in the order of the tie rule, the least cost and the first maintenances that tie with it. */
export function preferred(candidates, noise = 0) {
  const cost = candidates.reduce((least, candidate) => Math.min(least, candidate.cost), Infinity);
  return {
    cost,
    maintainAfter: candidates.find((candidate) => candidate.cost <= cost * (1 + 1e-12) + noise).maintainAfter,
  };
}

/** The optimum over every order, every set of maintenances and every window. */
export function enumerate(instance) {
  const orders = [...permutations(instance.jobs)];
  const candidates = [...placements(instance)].map((maintainAfter) => ({
    maintainAfter,
    cost: Math.min(...orders.map((times) => costAtBestWindow(instance, times, maintainAfter))),
  }));
  return preferred(candidates, 1e-10);
}
