import assert from 'node:assert/strict';
import fc from 'fast-check';

/** Example 1 of the article. */
export const ARTICLE = {
  jobs: [62, 81, 25, 82, 26, 19, 55, 9, 91],
  deterioration: 0.05,
  maintenance: { baseTime: 10, deterioration: 0.1 },
  costs: { earliness: 4, tardiness: 15, windowStart: 5, windowSize: 6 },
};

export function assertClose(actual, expected, tolerance = 1e-9) {
  assert.ok(
    Math.abs(actual - expected) <= tolerance * Math.max(Math.abs(actual), Math.abs(expected)),
    `${actual} is not within ${tolerance} of ${expected}`,
  );
}

/** How many times their usual number of cases the property tests try. */
export const RUNS = Number(process.env.RUNS ?? 1);

/** Every other one of some stored cases that take long, or all of them with RUNS above 1. */
export function someOf(cases) {
  return cases.filter((_, place) => RUNS > 1 || place % 2 === 0);
}

/** Seeded and quick. SEED and RUNS (a multiplier) in the environment search further. */
export function holds(arbitrary, runs, check) {
  const settings = {
    seed: Number(process.env.SEED ?? 2018),
    numRuns: Math.ceil(runs * RUNS),
  };
  return check.constructor.name === 'AsyncFunction'
    ? fc.assert(fc.asyncProperty(arbitrary, check), settings)
    : fc.assert(fc.property(arbitrary, check), settings);
}

/** A seeded stream of numbers in (0, 1). */
export function randomStream(seed) {
  let state = Math.imul(seed + 1, 0x9e3779b1);
  return () => {
    state = (state + 0x9e3779b9) | 0;
    let bits = Math.imul(state ^ (state >>> 16), 0x21f0aaad);
    bits = Math.imul(bits ^ (bits >>> 15), 0x735a2d97);
    return (((bits ^ (bits >>> 15)) >>> 0) + 0.5) / 2 ** 32;
  };
}

export const steps = (most, step) =>
  fc.oneof(
    { arbitrary: fc.constant(0), weight: 1 },
    { arbitrary: fc.integer({ min: 1, max: most }).map((count) => count * step), weight: 6 },
  );
const rate = steps(32, 0.5);
export const randomCosts = fc.record({
  earliness: rate,
  tardiness: rate,
  windowStart: steps(16, 0.5),
  windowSize: rate,
});
const dueWindow = fc.constantFrom('slack', 'common');

/** Small enough to enumerate, with round numbers so that ties are common. */
export const smallInstances = (maxCount, mostJobs = 5) =>
  fc.record({
    jobs: fc.array(fc.oneof(steps(90, 1), steps(3, 10)), { minLength: 1, maxLength: mostJobs, size: 'max' }),
    deterioration: steps(16, 0.0625),
    maintenance: fc.record({ baseTime: steps(20, 1), deterioration: steps(8, 0.03125), maxCount }),
    costs: randomCosts,
    dueWindow,
  });

export const JOB_KINDS = {
  uniform: (random) => 1 + 99 * random(),
  equal: () => 7,
  'few values': (random) => Math.ceil(3 * random()),
  'some of no length': (random) => (random() < 0.3 ? 0 : 100 * random()),
  'nearly all of no length': (random) => (random() < 0.97 ? 0 : 5),
  '12 orders of magnitude': (random) => 10 ** (12 * random() - 6),
  'one giant in a hundred': (random) => (random() < 0.01 ? 1e9 : random()),
};

export function jobsOfKind(kind, count, seed = 1) {
  const random = randomStream(seed);
  return Array.from({ length: count }, () => JOB_KINDS[kind](random));
}

/** Larger instances of every awkward kind. `wear` lists values for b·n. */
export const awkwardInstances = (
  fewestJobs,
  mostJobs,
  maxCount,
  wear = [0, 1e-9, 0.01, 0.3, 1, 3, 10, 40, 300],
) =>
  fc
    .record({
      count: fc.integer({ min: fewestJobs, max: mostJobs }),
      kind: fc.constantFrom(...Object.keys(JOB_KINDS)),
      seed: fc.nat(),
      totalWear: fc.constantFrom(...wear),
      maintenanceShare: fc.constantFrom(0, 0.001, 0.02, 0.1),
      maintenanceWear: fc.constantFrom(0, 0.001, 0.05, 0.5),
      maxCount,
      costs: randomCosts,
      dueWindow,
    })
    .map(({ count, kind, seed, totalWear, maintenanceShare, maintenanceWear, ...rest }) => {
      const jobs = jobsOfKind(kind, count, seed);
      const scale = Math.min(totalWear, 2);
      return {
        jobs,
        deterioration: totalWear / count,
        maintenance: {
          baseTime: maintenanceShare * scale * jobs.reduce((sum, time) => sum + time),
          deterioration: maintenanceWear * scale,
          maxCount: rest.maxCount,
        },
        costs: rest.costs,
        dueWindow: rest.dueWindow,
      };
    });

/** With several hundred maintenances and 50,000 jobs, a search of this never reaches a proof. */
export function largeInstance(count, maxCount = 1) {
  const jobs = jobsOfKind('uniform', count).map((time) => Number(time.toFixed(2)));
  return { costs: ARTICLE.costs, deterioration: 2 / count, maintenance: { baseTime: 10, maxCount }, jobs };
}

/** Allows for rounding, also around a cost of 0. */
export function assertNoHigher(actual, limit) {
  assert.ok(actual <= limit + 1e-8 * Math.abs(limit) + 1e-7, `${actual} is above ${limit}`);
}

export function assertSameCost(actual, expected) {
  assertNoHigher(actual, expected);
  assertNoHigher(expected, actual);
}
