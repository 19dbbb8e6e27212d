import { randomStream } from './instances';

export const TRUE_WEAR = { rate: 0.02, scale: 1, baseTime: 30, maintenanceRate: 0.03 };

/** A log with 5% noise and a breakdown in one job of 50, which makes that several times as long. */
export function simulatedLog(
  seed,
  { rows = 400, machines = [''], noise = 0.05, breakdowns = 0.02, rates = [], ...truth } = {},
) {
  const { rate, scale, baseTime, maintenanceRate } = { ...TRUE_WEAR, ...truth };
  const random = randomStream(seed);
  const noisy = (time) =>
    time * (1 + noise * Math.sqrt(-2 * Math.log(1 - random())) * Math.cos(2 * Math.PI * random()));
  const states = machines.map((machine) => ({
    machine,
    wear: 500 * random(),
    jobsLeft: Math.floor(8 * random()),
  }));
  return Array.from({ length: rows }, (_, index) => {
    const state = states[index % states.length];
    const { machine, wear } = state;
    if (state.jobsLeft-- === 0) {
      Object.assign(state, { wear: 0, jobsLeft: 8 + Math.floor(18 * random()) });
      return { row: index + 2, machine, actual: noisy(baseTime + maintenanceRate * wear) };
    }
    const base = 10 + Math.floor(90 * random());
    const isBreakdown = random() < breakdowns;
    const actual =
      noisy(scale * base + (rates[index % states.length] ?? rate) * wear) *
      (isBreakdown ? 2 + 4 * random() : 1);
    state.wear += actual;
    return { row: index + 2, machine, base, actual, isBreakdown };
  });
}

export function logCsv(entries) {
  const lines = entries.map(({ row, machine, base, actual }) =>
    [
      base === undefined ? 'maintenance' : `W-${row}`,
      machine || 'Press',
      base ?? '',
      actual.toFixed(1),
    ].join(),
  );
  return ['Job,Machine,Base time (min),Actual (min)', ...lines, ''].join('\n');
}
