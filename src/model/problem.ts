import type { Calendar, Shift } from './calendar';
import type { Decision } from './decision';
import type { SetupTable } from './setups';

/** The word that stands for a maintenance in a plan's sequence, and so is never an id. */
export const MAINTENANCE = 'maintenance';

export const COST_KEYS = ['earliness', 'tardiness', 'windowStart', 'windowSize'] as const;

/** Each rate is a cost per job and per unit of time. */
export interface CostRates {
  earliness: number;
  tardiness: number;
  windowStart: number;
  windowSize: number;
  /** In format 3: for each unit of setup time, whatever the job's weight. */
  setup?: number;
  /** In format 3: for each promised job that is late at all. */
  lateJob?: number;
}

/** The fields are listed one by one, since a spread gives each copy a layout of its own, and that slows the searches. */
export function allRates(costs: CostRates): Required<CostRates> {
  const { earliness, tardiness, windowStart, windowSize, setup = 0, lateJob = 0 } = costs;
  return { earliness, tardiness, windowStart, windowSize, setup, lateJob };
}

export interface Maintenance {
  /** The duration on an unworn machine. */
  baseTime: number;
  /** Extra duration for each unit of wear. Default 0. */
  deterioration?: number;
  /** The most maintenances that a schedule may hold. Default 1. */
  maxCount?: number;
}

/** `slack`: a job's window is its own duration plus two shared offsets. `common`: one window for all. */
export type DueWindow = 'slack' | 'common';

export interface TimeWindow {
  start: number;
  end: number;
}

/** `total`: the sum of the jobs' costs. `worst`: the largest of them. `makespan`, in format 3: the last job's end. */
export type Objective = 'total' | 'worst' | 'makespan';

export type FileFormat = 1 | 2 | 3;

/** The family of a machine that is set up for none, and of a job that nothing else shares a family with. */
export const NO_FAMILY = -1;

export interface Jobs {
  times: Float64Array;
  /** Only the ids that the user gave, so it may be short or have holes. Read it through `idOf`. */
  ids: readonly (string | undefined)[];
  /** Infinity for an open job. Absent where all are open. */
  dues?: Float64Array;
  /** Absent where none is given. */
  weights?: Float64Array;
  /** For the jobs that are restricted, the machines that they may run on, ascending. */
  allowedOn?: readonly (readonly number[] | undefined)[];
  /** The moment of each due date that was given as a date, and Infinity for the others. It is only shown. */
  dueDates?: Float64Array;
  info?: readonly InfoColumn[];
  /** The earliest starts. Absent where none is given. */
  releases?: Float64Array;
  /** Each job's own `setup`, or NaN. Absent where none is given. */
  setupTimes?: Float64Array;
  /** When each job really ended or is expected to, or NaN. Absent where none is given. */
  ends?: Float64Array;
}

export interface Families {
  names: readonly string[];
  /** By job: an index in `names`, or `NO_FAMILY`. A job with no family has that of its id, if anything names it. */
  ofJob: Int32Array;
  /** By job: 1 where the job names its family itself. */
  isGiven: Uint8Array;
}

/** The base times that some jobs have on one machine, by ascending job. */
export interface TimesOn {
  jobs: Uint32Array;
  times: Float64Array;
}

/** Text about the jobs that is only shown. It has holes. */
export interface InfoColumn {
  name: string;
  values: readonly (string | undefined)[];
}

export interface DownPeriod extends TimeWindow {
  /** Its moments, where both were given as dates. They matter for a log, which lies before working time 0. */
  dates?: TimeWindow;
}

/** The steps of a machine's plan that have begun, as columns. Their times are facts, which no other value changes. */
export interface BegunSteps {
  /** Jobs, and `MAINTENANCE_STEP`. */
  steps: Int32Array;
  setup: Float64Array;
  setupStart: Float64Array;
  start: Float64Array;
  duration: Float64Array;
  end: Float64Array;
  /** The machine's wear after the step. */
  wear: Float64Array;
}

/** Open jobs whose times are settled, and that still have a say in the window. `TimedJobs` says what the columns hold. */
export interface FixedMarks {
  marks: Float64Array;
  weights: Float64Array;
  ownCosts: Float64Array;
}

export interface MachineState {
  id: string;
  wear: number;
  freeAt: number;
  /** These are of format 3, and absent unless given. Read them through `rulesOf`. */
  speed?: number;
  timesOn?: TimesOn;
  /** An index in the problem's families. */
  family?: number;
  deterioration?: number;
  maintenance?: Required<Maintenance>;
  setups?: SetupTable;
  /** In the shop's working time, as given: they may overlap. */
  down?: readonly DownPeriod[];
  shifts?: readonly Shift[];
  /** Jobs, and `MAINTENANCE_STEP`, as given: some may have begun. */
  next?: readonly number[];
  /** It follows from the plan and `now`. Absent where nothing has begun. */
  begun?: BegunSteps;
}

/** A checked instance with its defaults filled in and its jobs as columns. */
export interface Problem extends Jobs {
  format: FileFormat;
  name?: string;
  timeUnit?: string;
  machines: readonly MachineState[];
  deterioration: number;
  maintenance?: Required<Maintenance>;
  families?: Families;
  setups?: SetupTable;
  costs: CostRates;
  dueWindow: DueWindow;
  objective: Objective;
  calendar?: Calendar;
  /** The paths of the values that are still starter values. */
  starters?: readonly string[];
  /** In format 3 it may lack jobs. */
  plan?: Decision;
  /** No step that has not begun starts before this. */
  now?: number;
  /** Only in the problem that is left once the begun steps are taken out. */
  fixedMarks?: FixedMarks;
}

export function dueOf({ dues }: Jobs, job: number): number {
  return dues ? dues[job] : Infinity;
}

export function weightOf({ weights }: Jobs, job: number): number {
  return weights ? weights[job] : 1;
}

export function releaseOf({ releases }: Jobs, job: number): number {
  return releases ? releases[job] : 0;
}

/** The family that a job names. */
export function familyNameOf({ families }: Problem, job: number): string | undefined {
  return families?.isGiven[job] ? families.names[families.ofJob[job]] : undefined;
}

/** A job's texts, by name. */
export function infoOf({ info = [] }: Jobs, job: number): [name: string, text: string][] {
  return info.flatMap(({ name, values }): [string, string][] =>
    typeof values[job] === 'string' ? [[name, values[job]]] : [],
  );
}

export function mayRunOn({ allowedOn }: Jobs, job: number, machine: number): boolean {
  return allowedOn?.[job]?.includes(machine) ?? true;
}

/** An open job has no due date: it is quoted a window. The others are promised. */
export function hasOpenJobs({ dues }: Jobs): boolean {
  return dues?.includes(Infinity) ?? true;
}

/** Whether any job is quoted a window. Under `makespan` none is. */
export function quotesWindows(problem: Problem): boolean {
  return problem.objective !== 'makespan' && hasOpenJobs(problem);
}

/** The parts that a problem's cost can have. Under `makespan` it has none. */
export function costKeysOf(problem: Problem): (keyof CostRates)[] {
  if (problem.objective === 'makespan') return [];
  const charges = (['lateJob', 'setup'] as const).filter((key) => problem.costs[key]);
  return [...(hasOpenJobs(problem) ? COST_KEYS : (['tardiness'] as const)), ...charges];
}

/** With several machines or promised jobs, lateness is what a planner looks for. On one machine with windows it is planned. */
export function isShopLike({ machines, dues, objective }: Problem): boolean {
  return machines.length > 1 || dues !== undefined || objective === 'makespan';
}

export function idOf(jobs: Pick<Jobs, 'ids'>, job: number): string {
  return jobs.ids[job] ?? String(job + 1);
}

export function wearRateOf(problem: Problem, machine: number): number {
  return problem.machines[machine].deterioration ?? problem.deterioration;
}

export function highestWearRate(problem: Problem): number {
  return Math.max(...problem.machines.map((_, machine) => wearRateOf(problem, machine)));
}

export function maintenanceOf(problem: Problem, machine: number): Required<Maintenance> | undefined {
  return problem.machines[machine].maintenance ?? problem.maintenance;
}

/** Whether any machine has a maintenance described, even one that it may not have. */
export function describesMaintenance(problem: Problem): boolean {
  return problem.machines.some((_, machine) => maintenanceOf(problem, machine));
}

export function maxCountOf(problem: Problem, machine: number): number {
  return maintenanceOf(problem, machine)?.maxCount ?? 0;
}

export function highestMaxCount(problem: Problem): number {
  return Math.max(...problem.machines.map((_, machine) => maxCountOf(problem, machine)));
}

/** The most maintenances that the solver may use on any machine: one before each job, but none on a fresh machine. */
export function usableMaintenances(problem: Problem): number {
  const startsWorn = problem.machines.some(({ wear }) => wear > 0);
  return Math.min(highestMaxCount(problem), problem.times.length - (startsWorn ? 0 : 1));
}

/** The same problem with a change to the shop's maintenance, and to each machine's own. */
export function withMaintenance(
  problem: Problem,
  change: (maintenance: Required<Maintenance>) => Partial<Maintenance>,
): Problem {
  const changed = <Owner extends Pick<Problem, 'maintenance'>>(owner: Owner): Owner =>
    owner.maintenance
      ? { ...owner, maintenance: { ...owner.maintenance, ...change(owner.maintenance) } }
      : owner;
  return { ...changed(problem), machines: problem.machines.map(changed) };
}

/** The same problem with another limit on each machine's number of maintenances. */
export function withMaxCount(problem: Problem, maxCount: number): Problem {
  return withMaintenance(problem, () => ({ maxCount }));
}
