// Shops with the fields of format 3.

import fc from 'fast-check';
import { randomStream } from './instances';
import { mixedShop, smallShops } from './shops';

const FAMILIES = ['white', 'grey', 'red'];

/** Switches each field of format 3 on or off by the seed. The tables are random, so they break the triangle inequality. */
export function withFloor(shop, seed) {
  const random = randomStream(seed);
  const whole = (low, high) => low + Math.floor(random() * (high - low + 1));
  const pick = (options) => options[whole(0, options.length - 1)];
  const share = pick([0.15, 0.5, 0.8]);
  /** A field is in use or not for the whole shop, and then for each of its owners. */
  const field = (make) => (random() < share ? () => (random() < 0.6 ? make() : {}) : () => ({}));
  const ids = shop.machines.map(({ id }, machine) => id ?? `machine ${machine + 1}`);
  const length = (60 * shop.jobs.length) / ids.length;
  // The first job's id is a family too.
  const names = [...FAMILIES, '1'];
  const table = () => ({
    default: pick([0, 15, 30]),
    to: names,
    from: Object.fromEntries(
      names
        .filter(() => random() < 0.8)
        .map((name) => [name, names.map(() => pick([null, 0, whole(1, 10), whole(1, 90)]))]),
    ),
  });
  const stoppage = () => {
    const from = 5 * whole(0, length / 5);
    return { from, to: from + 5 * whole(0, 12) };
  };
  const ofShop = [
    field(() => ({ setups: table() })),
    field(() => ({ setups: table() })),
    field(() => ({ objective: pick([shop.objective, 'makespan']) })),
  ];
  const ofCosts = [field(() => ({ setup: pick([0.5, 4]) })), field(() => ({ lateJob: pick([10, 240]) }))];
  const ofMachines = [
    field(() => ({ speed: pick([0.5, 0.8, 1.25, 2]) })),
    field(() => ({ family: pick(names) })),
    field(() => ({ down: Array.from({ length: whole(1, 3) }, stoppage) })),
    field(() => ({ deterioration: pick([0, 0.02, 0.25]) })),
    field(() => ({
      maintenance: { baseTime: whole(0, 20), deterioration: pick([0, 0.125]), maxCount: whole(0, 2) },
    })),
    field(() => ({ setups: table() })),
  ];
  const ofJobs = [
    field(() => ({ family: pick(FAMILIES) })),
    field(() => ({ family: pick(FAMILIES) })),
    field(() => ({ release: 5 * whole(0, length / 5) })),
    field(() => ({ setup: whole(0, 30) })),
    field(() => ({ timeOn: { [pick(ids)]: whole(0, 90) } })),
    field(() => (random() < 0.4 ? { weight: 0 } : {})),
  ];
  const isOverdue = field(() => (random() < 0.4 ? { due: -whole(1, 50) } : {}));
  const drawn = (fields) => Object.assign({}, ...fields.map((draw) => draw()));
  return {
    ...shop,
    slk: 3,
    ...drawn(ofShop),
    costs: { ...shop.costs, ...drawn(ofCosts) },
    machines: shop.machines.map((machine) => ({ ...machine, ...drawn(ofMachines) })),
    jobs: shop.jobs.map((job) => ({ ...job, ...drawn(ofJobs), ...(job.due !== undefined && isOverdue()) })),
  };
}

/** Small shops with every combination of the fields of all formats. */
export const smallFloors = (mostJobs = 4, mostMachines = 3) =>
  fc
    .tuple(smallShops(mostJobs, mostMachines), fc.noBias(fc.nat()))
    .map(([shop, seed]) => withFloor(shop, seed));

/** The same, where every job is promised and the total counts. */
export const promisedFloors = (...sizes) =>
  smallFloors(...sizes).map((instance) => ({
    ...instance,
    objective: 'total',
    jobs: instance.jobs.map((job, index) => ({ ...job, due: job.due ?? 20 * index })),
  }));

export const mixedFloor = (seed, count, machineCount, more = {}) =>
  withFloor(mixedShop(seed, count, machineCount, more), seed);

/**
 * A paint shop of everyday numbers, with families, releases, unlike speeds and a stoppage on every third machine.
 * `load` is the work over the time until the last due date.
 */
export function seededFloor(seed, count, machineCount, { familyCount = 12, load = 1, ...rest } = {}) {
  const random = randomStream(seed);
  const whole = (low, high) => low + Math.floor(random() * (high - low + 1));
  const names = Array.from({ length: familyCount }, (_, family) => `F${family + 1}`);
  const length = (50 * count) / machineCount / load;
  const machines = Array.from({ length: machineCount }, (_, machine) => {
    const from = whole(0, length);
    return {
      id: `M${machine + 1}`,
      speed: [1, 0.8, 1.25][machine % 3],
      ...(machine % 3 === 0 && { down: [{ from, to: from + whole(1, length / 10) }] }),
    };
  });
  const jobs = Array.from({ length: count }, () => {
    const due = whole(0, length);
    return {
      time: whole(1, 100),
      due,
      weight: whole(1, 10),
      family: names[whole(0, familyCount - 1)],
      ...(random() < 0.6 && { release: Math.max(0, due - whole(100, 100 + length / 4)) }),
    };
  });
  const from = Object.fromEntries(
    names.map((name) => [name, names.map((other) => (other === name ? 0 : whole(5, 60)))]),
  );
  return { slk: 3, machines, jobs, setups: { to: names, from }, ...rest };
}
