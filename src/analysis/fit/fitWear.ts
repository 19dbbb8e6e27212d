import { deviation, group, mean, median, sum } from 'd3-array';
import { InputError } from '../../model/errors';
import type { FittedValues, LogEntry, ProductionLog } from '../../model/productionLog';
import { formatCount } from '../../text/format';
import { ratesDiffer } from './ratesDiffer';
import { regress, type Estimate, type Regression } from './regression';

const FEWEST_JOBS = 8;
/** For a machine's own rate. With fewer, its interval is too unsure to be compared with the others'. */
const FEWEST_ON_A_MACHINE = 20;
export const FEWEST_MAINTENANCES = 5;
/** Wear that varies by less than this share of its mean says too little. */
const LEAST_SPREAD = 0.1;
/** An effect below this share of the durations is rounding. */
const ROUNDING = 1e-9;

export interface WearPoint {
  row: number;
  machine: string;
  wear: number;
  /** The actual duration, less the scaled base time. */
  extra: number;
  isOutlier: boolean;
}

/** What a machine's jobs show by themselves. It is only given where the machines' rates differ. */
interface OwnRate {
  deterioration: Estimate;
  scale: Estimate;
}

export interface WearFit {
  deterioration: Estimate;
  /** Whether the interval lies above 0. */
  showsWear: boolean;
  /** Actual time for each unit of base time, on a fresh machine. */
  scale: Estimate;
  maintenance: { baseTime: Estimate; deterioration: Estimate } | null;
  /** How many maintenances had a known wear. */
  maintenances: number;
  /** `isKnown` is false for one with no maintenance in a log that has some: it has at least this wear. */
  machines: ({ id: string; wear: number; isKnown: boolean } & Partial<OwnRate>)[];
  /** Where the log has setup times: whether its durations turned out to include them. */
  includesSetups?: boolean;
  /** The job rows that were used, and the rows that do not fit. */
  jobs: number;
  outliers: number[];
  /** Rows before their machine's first maintenance. */
  unknown: number;
  startsFresh: boolean;
  points: WearPoint[];
  unit?: string;
}

type WornEntry = LogEntry & { wear: number };

/** The wear at a row is the actual time of the jobs on its machine since the last maintenance. */
function withWear(
  entries: readonly LogEntry[],
  startsFresh: boolean,
): { known: WornEntry[]; machines: WearFit['machines'] } {
  const machines = new Map<string, WearFit['machines'][number]>();
  const known = entries.flatMap((entry) => {
    const machine = machines.get(entry.machine) ?? { id: entry.machine, wear: 0, isKnown: startsFresh };
    const isJob = entry.base !== undefined;
    machines.set(machine.id, {
      id: machine.id,
      wear: isJob ? machine.wear + entry.actual : 0,
      isKnown: machine.isKnown || !isJob,
    });
    return machine.isKnown ? [{ ...entry, wear: machine.wear }] : [];
  });
  return { known, machines: [...machines.values()] };
}

function varies(entries: WornEntry[]): boolean {
  return (
    (deviation(entries, ({ wear }) => wear) ?? 0) > LEAST_SPREAD * (mean(entries, ({ wear }) => wear) ?? 0)
  );
}

function notNegative({ value, low, high }: Estimate): Estimate {
  return { value: Math.max(0, value), low, high: Math.max(0, high) };
}

/**
 * Fits `actual = scale · base + deterioration · wear` to the jobs, and a line in the wear to the maintenances.
 * @throws InputError where the log says too little, with what more it needs.
 */
export function fitWear({ entries, unit }: ProductionLog): WearFit {
  const asWritten = fitEntries(entries, unit);
  if (!entries.some(({ setup }) => setup)) return asWritten;
  // A log seldom says whether a job's duration includes its setup. The reading that lies closer to its line is taken.
  const mayInclude =
    entries.filter(({ actual, setup = 0 }) => actual < setup).length <= 0.01 * entries.length;
  const net =
    mayInclude &&
    fitEntries(
      entries.map((entry) => ({ ...entry, actual: Math.max(0, entry.actual - (entry.setup ?? 0)) })),
      unit,
    );
  return net && scatterOf(net) < scatterOf(asWritten)
    ? { ...net, includesSetups: true }
    : { ...asWritten, includesSetups: false };
}

function scatterOf({ points, deterioration }: WearFit): number {
  return median(points, ({ wear, extra }) => Math.abs(extra - deterioration.value * wear)) ?? 0;
}

function lineOf(jobs: WornEntry[]): Regression | undefined {
  return varies(jobs)
    ? regress(jobs.map(({ base = 0, wear, actual }) => ({ x: base, y: wear, measured: actual })))
    : undefined;
}

/** By machine, where enough machines have enough jobs, and their rates differ by more than chance. */
function ownLines(jobs: WornEntry[]): Map<string, { line: Regression; jobs: WornEntry[] }> {
  const lines = [...group(jobs, ({ machine }) => machine)].flatMap(([machine, own]) => {
    const line = own.length >= FEWEST_ON_A_MACHINE ? lineOf(own) : undefined;
    return line ? [[machine, { line, jobs: own }] as const] : [];
  });
  return new Map(ratesDiffer(lines.map(([, { line }]) => line.second)) ? lines : []);
}

function fitEntries(entries: readonly LogEntry[], unit: string | undefined): WearFit {
  const startsFresh = entries.every(({ base }) => base !== undefined);
  const { known, machines } = withWear(entries, startsFresh);
  const [jobs, maintenances] = [
    known.filter(({ base }) => base !== undefined),
    known.filter(({ base }) => base === undefined),
  ];
  if (jobs.length < FEWEST_JOBS) {
    const which = startsFresh ? '' : ' after a maintenance of their machine';
    throw new InputError(
      'too-few-rows',
      `The log has ${formatCount(jobs.length, 'job')}${which}. It needs at least ${FEWEST_JOBS - jobs.length} more, and about 100 in all for a close figure.`,
    );
  }
  const line = lineOf(jobs);
  if (!line) {
    throw new InputError(
      'wear-too-even',
      'The wear hardly varies from job to job, or only with their base times, so its effect cannot be seen. The log needs jobs of all lengths both soon and long after a maintenance.',
    );
  }
  const upkeep = fitMaintenance(maintenances);
  const isRounding =
    Math.abs(line.second.value) * sum(jobs, ({ wear }) => wear) <
    ROUNDING * sum(jobs, ({ actual }) => actual);
  const rate = isRounding
    ? { value: 0, low: Math.min(0, line.second.low), high: line.second.high }
    : line.second;
  const own = ownLines(jobs);
  const farOff = new Set(
    [...own.values()].flatMap((fit) => fit.jobs.filter((_, index) => fit.line.isOutlier[index])),
  );
  const points = jobs.map((job, index) => {
    const { row, machine, wear, actual, base = 0 } = job;
    const { first: scale } = own.get(machine)?.line ?? line;
    return {
      row,
      machine,
      wear,
      extra: actual - scale.value * base,
      isOutlier: own.has(machine) ? farOff.has(job) : line.isOutlier[index],
    };
  });
  const outliers = points.filter(({ isOutlier }) => isOutlier).map(({ row }) => row);
  return {
    deterioration: notNegative(rate),
    showsWear: rate.low > 0,
    scale: line.first,
    maintenance: upkeep?.estimates ?? null,
    maintenances: maintenances.length,
    machines: machines.map((machine) => {
      const { first, second } = own.get(machine.id)?.line ?? {};
      return first && second ? { ...machine, deterioration: notNegative(second), scale: first } : machine;
    }),
    jobs: jobs.length - outliers.length,
    outliers: [...outliers, ...(upkeep?.outliers ?? [])].sort((one, other) => one - other),
    unknown: entries.length - known.length,
    startsFresh,
    points,
    unit,
  };
}

function fitMaintenance(
  entries: WornEntry[],
): { estimates: WearFit['maintenance']; outliers: number[] } | undefined {
  const line =
    entries.length >= FEWEST_MAINTENANCES
      ? regress(entries.map(({ wear, actual }) => ({ x: 1, y: wear, measured: actual })))
      : undefined;
  if (!line) return undefined;
  const kept = entries.filter((_, index) => !line.isOutlier[index]);
  const [actual, wear] = [sum(kept, (entry) => entry.actual), sum(kept, (entry) => entry.wear)];
  // Where one factor is cut off at 0, the other must account for the whole duration.
  const [baseTime, rate] =
    line.second.value * wear < ROUNDING * actual
      ? [actual / kept.length, 0]
      : line.first.value < 0
        ? [0, actual / wear]
        : [line.first.value, line.second.value];
  const around = (value: number, { low, high }: Estimate): Estimate => ({
    value,
    low: Math.min(low, value),
    high: Math.max(high, value),
  });
  return {
    estimates: { baseTime: around(baseTime, line.first), deterioration: around(rate, line.second) },
    outliers: entries.filter((_, index) => line.isOutlier[index]).map(({ row }) => row),
  };
}

/** What to write into an instance: no more digits than the log can support, and no wear that it does not show. */
export function fittedValues({ deterioration, showsWear, maintenance, machines }: WearFit): FittedValues {
  const short = (value: number, digits = 3): number => Number(value.toPrecision(digits));
  return {
    deterioration: showsWear ? short(deterioration.value) : 0,
    maintenance: maintenance
      ? { baseTime: short(maintenance.baseTime.value), deterioration: short(maintenance.deterioration.value) }
      : undefined,
    machines: machines
      .filter(({ isKnown }) => isKnown)
      .map(({ id, wear, deterioration: own }) => ({
        id,
        wear: short(wear, 6),
        ...(own && { deterioration: own.low > 0 ? short(own.value) : 0 }),
      })),
  };
}
