// A shop's optimum in whole numbers of any size, so that no rounding can hide a cheaper schedule.

/** Every figure is held as a multiple of 10⁻²⁴⁰, which leaves room for the products of a few jobs' decimals. */
const DIGITS = 240;
const ONE = 10n ** BigInt(DIGITS);

/** A number as the decimal that a user would have typed. */
export function exact(value) {
  const [digits, exponent] = value.toExponential().split('e');
  const [whole, decimals = ''] = digits.split('.');
  return BigInt(whole + decimals) * 10n ** BigInt(DIGITS + Number(exponent) - decimals.length);
}

export const toNumber = (value) => Number(`${value}e-${DIGITS}`);

const times = (one, other) => (one * other) / ONE;
const max = (one, other) => (one > other ? one : other);

function exactly({ machines, jobs, costs, maintenance = {}, deterioration = 0, dueWindow, objective }) {
  const { baseTime = 0, deterioration: maintenanceRate = 0, maxCount = 0 } = maintenance;
  return {
    machines: machines.map(({ wear = 0, freeAt = 0 }) => ({
      wear: exact(wear),
      clock: exact(freeAt),
      count: 0,
    })),
    jobs: jobs.map(({ time, due, weight = 1, machine }) => ({
      time: exact(time),
      due: due === undefined ? undefined : exact(due),
      weight: exact(weight),
      machine,
    })),
    rates: Object.fromEntries(Object.entries(costs).map(([key, rate]) => [key, exact(rate)])),
    rate: exact(deterioration),
    baseTime: exact(baseTime),
    maintenanceRate: exact(maintenanceRate),
    maxCount,
    isSlack: dueWindow !== 'common',
    isWorst: objective === 'worst',
  };
}

function runOn(shop, state, job, isMaintained) {
  const start = state.clock + (isMaintained ? shop.baseTime + times(shop.maintenanceRate, state.wear) : 0n);
  const wear = isMaintained ? 0n : state.wear;
  const duration = job.time + times(shop.rate, wear);
  return {
    job,
    duration,
    clock: start + duration,
    wear: wear + duration,
    count: state.count + Number(isMaintained),
  };
}

/** A total is piecewise linear in the window's edges, so its least lies on the marks. Under `worst` no job may be open. */
function costOf({ rates, isSlack, isWorst }, runs) {
  const ownOf = ({ duration }) => (isSlack ? duration : 0n);
  const marks = [0n, ...runs.filter(({ job }) => job.due === undefined).map((run) => run.clock - ownOf(run))];
  const jobCost = (run, opens, closes) => {
    const { job, clock } = run;
    if (job.due !== undefined) return times(job.weight, times(rates.tardiness, max(0n, clock - job.due)));
    const perWeight =
      rates.earliness * max(0n, ownOf(run) + opens - clock) +
      rates.tardiness * max(0n, clock - ownOf(run) - closes) +
      rates.windowStart * (ownOf(run) + opens) +
      rates.windowSize * (closes - opens);
    return times(job.weight, perWeight / ONE);
  };
  const costAt = (opens, closes) =>
    runs.map((run) => jobCost(run, opens, closes)).reduce(isWorst ? max : (sum, cost) => sum + cost);
  return marks
    .flatMap((opens) => marks.filter((closes) => closes >= opens).map((closes) => costAt(opens, closes)))
    .reduce((least, cost) => (cost < least ? cost : least));
}

export function exactOptimum(instance) {
  const shop = exactly(instance);
  let least;
  function extend(machine, state, left, runs) {
    if (left.length === 0) {
      const cost = costOf(shop, runs);
      if (least === undefined || cost < least) least = cost;
      return;
    }
    if (machine + 1 < shop.machines.length) extend(machine + 1, shop.machines[machine + 1], left, runs);
    const isFresh = state === shop.machines[machine] && state.wear === 0n;
    for (const job of left.filter((own) => own.machine?.includes(`machine ${machine + 1}`) ?? true)) {
      for (const isMaintained of !isFresh && state.count < shop.maxCount ? [false, true] : [false]) {
        const run = runOn(shop, state, job, isMaintained);
        extend(machine, run, left.toSpliced(left.indexOf(job), 1), [...runs, run]);
      }
    }
  }
  extend(0, shop.machines[0], shop.jobs, []);
  return least;
}

/** What a solution's own order and maintenances cost, at their best window. */
export function exactCostOf(instance, { schedule, maintenance }) {
  const shop = exactly(instance);
  const runs = shop.machines.flatMap((first, machine) => {
    let state = first;
    return [...schedule.job]
      .filter((_, row) => schedule.machine[row] === machine)
      .map((job, position) => {
        const isMaintained = maintenance.some(
          (own) => own.machine === `machine ${machine + 1}` && own.afterPosition === position,
        );
        return (state = runOn(shop, state, shop.jobs[job], isMaintained));
      });
  });
  return costOf(shop, runs);
}
