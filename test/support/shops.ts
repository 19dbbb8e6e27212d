import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { randomCosts, randomStream, steps } from './instances';
import { OR_LIBRARY } from './paths';

/** Small shops with every combination of the fields, and round numbers so that ties are common. */
export const smallShops = (mostJobs = 4, mostMachines = 3) =>
  fc
    .record({
      machines: fc.array(
        fc.oneof(
          fc.constant({}),
          fc.record({ wear: steps(30, 10), freeAt: steps(60, 1) }, { requiredKeys: [] }),
        ),
        { minLength: 1, maxLength: mostMachines },
      ),
      jobs: fc.array(
        fc.record({
          time: fc.oneof(steps(90, 1), steps(3, 10)),
          due: steps(40, 5),
          weight: fc.integer({ min: 1, max: 8 }),
          allowed: fc.nat(15),
          draw: fc.nat(9),
        }),
        {
          minLength: 1,
          maxLength: mostJobs,
          size: 'max',
        },
      ),
      promised: fc.constantFrom(0, 5, 10),
      isWeighted: fc.boolean(),
      isRestricted: fc.boolean(),
      deterioration: fc.oneof(fc.constant(0), steps(16, 0.0625), steps(10, 0.01)),
      maintenance: fc.record({
        baseTime: steps(20, 1),
        deterioration: steps(8, 0.03125),
        maxCount: fc.nat(4),
      }),
      costs: randomCosts,
      dueWindow: fc.constantFrom('slack', 'common'),
      objective: fc.constantFrom('total', 'total', 'worst'),
    })
    .map(({ jobs, promised, isWeighted, isRestricted, ...rest }) => ({
      slk: 2,
      ...rest,
      jobs: jobs.map(({ time, due, weight, allowed, draw }) => {
        const machine = rest.machines.flatMap((_, index) =>
          allowed & (1 << index) ? `machine ${index + 1}` : [],
        );
        return {
          time,
          ...(draw < promised && { due }),
          ...(isWeighted && { weight: weight / 2 }),
          ...(isRestricted && machine.length > 0 && { machine }),
        };
      }),
    }));

/** Shops, each with a random schedule and window. The schedule ignores which machines a job may run on. */
export const withDecisions = (shops) =>
  fc.tuple(shops, fc.nat(), steps(150, 1), steps(100, 1)).map(([instance, seed, start, size]) => {
    const random = randomStream(seed);
    const draws = instance.jobs.map((_, job) => ({ job, machine: random(), rank: random() }));
    const lanes = instance.machines.map(({ wear = 0 }, machine) => {
      const order = draws
        .filter((draw) => Math.floor(draw.machine * instance.machines.length) === machine)
        .sort((one, other) => one.rank - other.rank)
        .map(({ job }) => job);
      const maintainAfter = [...order.keys()].filter((after) => (after > 0 || wear > 0) && random() < 0.3);
      return { order: Uint32Array.from(order), maintainAfter };
    });
    return { instance, decision: { lanes, window: { start, end: start + size } } };
  });

/**
 * A shop of everyday numbers: times from 1 to 100, and due dates spread over the length of the work.
 * `promised` is the share of jobs with one, and `wear` is b times the jobs of a machine.
 */
export function seededShop(
  seed,
  count,
  machineCount,
  { promised = 1, wear = 0, isWeighted = true, isUneven = false, isRestricted = false, ...rest } = {},
) {
  const random = randomStream(seed);
  const whole = (low, high) => low + Math.floor(random() * (high - low + 1));
  const perMachine = count / machineCount;
  const length = 50 * perMachine * (1 + wear / 4);
  const [centre, spread] = [0.3 + 0.4 * random(), 0.4 + 0.5 * random()];
  const ids = Array.from({ length: machineCount }, (_, machine) => `M${machine + 1}`);
  return {
    slk: 2,
    machines: ids.map((id) =>
      isUneven ? { id, wear: whole(0, 1) * whole(0, 300), freeAt: whole(0, 1) * whole(0, 60) } : { id },
    ),
    deterioration: wear / perMachine,
    ...(wear > 0 && {
      maintenance: {
        baseTime: whole(2, 40),
        deterioration: [0, 0.02, 0.1][whole(0, 2)],
        maxCount: whole(1, 2),
      },
    }),
    costs: {
      earliness: whole(1, 15),
      tardiness: whole(1, 15),
      windowStart: whole(1, 10),
      windowSize: whole(1, 12),
    },
    dueWindow: seed % 2 ? 'common' : 'slack',
    jobs: Array.from({ length: count }, () => ({
      time: whole(1, 100),
      ...(random() < promised && {
        due: Math.max(0, Math.round(length * (centre + spread * (random() - 0.5)))),
      }),
      ...(isWeighted && { weight: whole(1, 10) }),
      ...(isRestricted && random() < 0.3 && { machine: ids[whole(0, machineCount - 1)] }),
    })),
    ...rest,
  };
}

/** A shop with each field switched on or off by the seed. */
export function mixedShop(seed, count, machineCount, more = {}) {
  const random = randomStream(seed + 7777);
  const pick = (...options) => options[Math.floor(random() * options.length)];
  return seededShop(seed, count, machineCount, {
    promised: pick(0, 0.5, 1),
    wear: pick(0, 0.1, 0.5, 1.5),
    isWeighted: pick(false, true),
    isUneven: pick(false, true),
    isRestricted: pick(false, false, true),
    objective: pick('total', 'total', 'worst'),
    ...more,
  });
}

/** OR-Library's weighted tardiness instances with their published values. Empty where the files are not at hand. */
export function publishedShops(jobCount, machineCount) {
  if (!existsSync(OR_LIBRARY)) return [];
  const numbers = readFileSync(join(OR_LIBRARY, `wt${jobCount}.txt`), 'utf8')
    .trim()
    .split(/\s+/)
    .map(Number);
  return readFileSync(join(OR_LIBRARY, 'values.csv'), 'utf8')
    .split('\n')
    .map((line) => line.split(',').map(Number))
    .filter(([jobs, machines]) => jobs === jobCount && machines === machineCount)
    .map(([, , number, value]) => {
      const at = (column, job) => numbers[(3 * (number - 1) + column) * jobCount + job];
      const jobs = Array.from({ length: jobCount }, (_, job) => ({
        time: at(0, job),
        weight: at(1, job),
        due: Math.floor(at(2, job) / machineCount),
      }));
      return { number, value, instance: { slk: 2, machines: machineCount, jobs } };
    });
}
