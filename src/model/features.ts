// What a problem asks of a solver, and which parts of the solver are known to cope with that.

import type { CostRates, MachineState, Maintenance, Problem } from './problem';
import { takesTime } from './setups';

/** The features that formats 1 and 2 can express. This list never grows, since parts rely on it as they find it. */
export const FORMAT_2 = [
  'openJobs',
  'dueDates',
  'unequalWeights',
  'severalMachines',
  'allowedMachines',
  'wear',
  'wornStart',
  'lateStart',
  'maintenance',
  'slackWindow',
  'commonWindow',
  'totalCost',
  'worstCost',
] as const;

/** The features that describe the shop floor in format 3. This list never grows either. */
export const SHOP_FLOOR = [
  'setups',
  'releases',
  'unlikeTimes',
  'ownRates',
  'stoppages',
  'setupCost',
  'lateJobCost',
  'zeroWeights',
  'overdueJobs',
  'makespan',
] as const;

export const FORMAT_3 = [...FORMAT_2, ...SHOP_FLOOR] as const;

/** What a week in progress leaves for the general search: the shop floor, and begun jobs that have a say in the window. */
export const REMAINING_WORK = [...FORMAT_3, 'fixedMarks'] as const;

/** `progress` stands for `now`, and for steps that have begun or run next. Only the engine that plans again takes it. */
export type Feature = (typeof REMAINING_WORK)[number] | 'progress';

/** The features that a field brings in. A value that has no name here stands for itself, and no part names it. */
type FeaturesOfField<Owner> = Record<keyof Owner, (owner: Owner) => string[]>;

/** For a field that is only shown, or that every part reads at any value. */
const none = (): string[] => [];
const when = (isUsed: boolean | undefined, feature: Feature): string[] => (isUsed ? [feature] : []);
const isPositive = (value: number): boolean => value > 0;
const named = (value: string, features: Record<string, Feature>): string[] => [features[value] ?? value];

const OF_MACHINE: FeaturesOfField<MachineState> = {
  id: none,
  wear: ({ wear }) => when(wear > 0, 'wornStart'),
  freeAt: ({ freeAt }) => when(freeAt > 0, 'lateStart'),
  speed: ({ speed }) => when(speed !== 1, 'unlikeTimes'),
  timesOn: () => ['unlikeTimes'],
  family: none,
  deterioration: ({ deterioration = 0 }) => ['ownRates', ...when(deterioration > 0, 'wear')],
  maintenance: (machine) => ['ownRates', ...featuresOfMaintenance(machine)],
  setups: featuresOfSetups,
  down: ({ down }) =>
    when(
      down?.some(({ start, end }) => end > start),
      'stoppages',
    ),
  shifts: () => ['stoppages'],
  next: ({ next = [] }) => when(next.length > 0, 'progress'),
  begun: () => ['progress'],
};

const OF_MAINTENANCE: FeaturesOfField<Required<Maintenance>> = {
  baseTime: none,
  deterioration: none,
  maxCount: ({ maxCount }) => when(maxCount > 0, 'maintenance'),
};

const OF_COSTS: FeaturesOfField<CostRates> = {
  earliness: none,
  tardiness: none,
  windowStart: none,
  windowSize: none,
  setup: ({ setup }) => when(setup !== 0, 'setupCost'),
  lateJob: ({ lateJob }) => when(lateJob !== 0, 'lateJobCost'),
};

/** The type checker asks for a line here for each new field of a problem. */
const OF_PROBLEM: FeaturesOfField<Problem> = {
  format: none,
  name: none,
  timeUnit: none,
  ids: none,
  info: none,
  starters: none,
  plan: none,
  now: ({ now = 0 }) => when(now > 0, 'progress'),
  // They have gone into the begun steps.
  ends: none,
  fixedMarks: () => ['fixedMarks'],
  // Dates have become working time by now. Only shifts that some machines do not work still count.
  calendar: ({ calendar }) => when(calendar?.usualShifts !== undefined, 'stoppages'),
  dueDates: none,
  times: ({ dues }) => when(dues?.includes(Infinity) ?? true, 'openJobs'),
  dues: ({ dues }) => [
    'dueDates',
    ...when(
      dues?.some((due) => due < 0),
      'overdueJobs',
    ),
  ],
  weights: ({ weights }) => [
    ...when(
      weights?.some((weight) => weight !== weights[0]),
      'unequalWeights',
    ),
    ...when(weights?.includes(0), 'zeroWeights'),
  ],
  releases: ({ releases }) => when(releases?.some(isPositive), 'releases'),
  families: none,
  setups: featuresOfSetups,
  setupTimes: ({ setupTimes }) => when(setupTimes?.some(isPositive), 'setups'),
  allowedOn: () => ['allowedMachines'],
  machines: ({ machines }) => [
    ...when(machines.length > 1, 'severalMachines'),
    ...machines.flatMap((machine) => featuresIn(machine, OF_MACHINE, 'machines.')),
  ],
  deterioration: ({ deterioration }) => when(deterioration > 0, 'wear'),
  maintenance: featuresOfMaintenance,
  costs: ({ costs }) => featuresIn(costs, OF_COSTS, 'costs.'),
  dueWindow: ({ dueWindow }) => named(dueWindow, { slack: 'slackWindow', common: 'commonWindow' }),
  objective: ({ objective }) =>
    named(objective, { total: 'totalCost', worst: 'worstCost', makespan: 'makespan' }),
};

function featuresOfMaintenance({ maintenance }: Pick<Problem, 'maintenance'>): string[] {
  return maintenance ? featuresIn(maintenance, OF_MAINTENANCE, 'maintenance.') : [];
}

function featuresOfSetups({ setups }: Pick<Problem, 'setups'>): string[] {
  return when(setups && takesTime(setups), 'setups');
}

/** A field that the table does not know is a feature by its own name. */
function featuresIn<Owner extends object>(owner: Owner, table: FeaturesOfField<Owner>, path = ''): string[] {
  return Object.entries(owner).flatMap(([field, value]) => {
    if (value === undefined) return [];
    return field in table ? table[field as keyof Owner](owner) : [path + field];
  });
}

const known = new WeakMap<Problem, readonly string[]>();

export function featuresOf(problem: Problem): readonly string[] {
  const features = known.get(problem) ?? [...new Set(featuresIn(problem, OF_PROBLEM))];
  known.set(problem, features);
  return features;
}

export function uses(problem: Problem, ...features: Feature[]): boolean {
  return features.some((feature) => featuresOf(problem).includes(feature));
}

/**
 * The features under which an engine, a bound, a dominance rule or a shortcut is valid. Any other feature switches that
 * part off. To name a feature here is to say that the part's argument holds with it.
 */
export class Validity {
  readonly features: Set<string>;

  constructor(features: readonly Feature[], { except = [] }: { except?: readonly Feature[] } = {}) {
    this.features = new Set(features.filter((feature) => !except.includes(feature)));
  }

  holdsFor(problem: Problem): boolean {
    return this.unnamedIn(problem).length === 0;
  }

  unnamedIn(problem: Problem): string[] {
    return featuresOf(problem).filter((feature) => !this.features.has(feature));
  }
}
