// A user's program that touches every export of the library. It must go on compiling, and print the same.

import {
  byMoves,
  counts,
  evaluate,
  explain,
  InputError,
  isShop,
  jobId,
  parse,
  planOf,
  positions,
  quote,
  remedies,
  sensitivity,
  solve,
  whatIf,
  type AdviceOptions,
  type AnyInstance,
  type BreakEven,
  type Cause,
  type Conflict,
  type CostRates,
  type CountCost,
  type Diagnostic,
  type DueWindow,
  type Explanation,
  type Instance,
  type Job,
  type JobColumns,
  type Machine,
  type MachineCost,
  type MachineLoad,
  type MachineTime,
  type Maintenance,
  type MoveCost,
  type Objective,
  type ParameterSensitivity,
  type ParseResult,
  type Plan,
  type PositionCost,
  type Progress,
  type Quote,
  type QuotedDate,
  type QuotedJob,
  type QuoteOptions,
  type Remedy,
  type Schedule,
  type ScheduledMaintenance,
  type SearchOptions,
  type Sensitivity,
  type SensitivityOptions,
  type Setups,
  type ShopCalendar,
  type ShopInstance,
  type ShopJob,
  type Solution,
  type SolveOptions,
  type Stoppage,
  type TimeWindow,
  type TradeOff,
  type WeekInstance,
  type WeekPlan,
} from 'slk-scheduler';

/** The user's own record of an order, whose keys a later format also has, with other types. */
interface Order {
  id: string;
  time: number;
  due: Date;
  weight: string;
  priority: number;
  machine: { serial: number };
}

interface Week extends Instance {
  jobs: Order[];
  machines: string;
  objective: number;
  calendar: Date[];
}

const costs: CostRates = { earliness: 4, tardiness: 15, windowStart: 5, windowSize: 6 };
const maintenance: Maintenance = { baseTime: 10, deterioration: 0.1, maxCount: 1 };
const dueWindow: DueWindow = 'slack';
const quoted: TimeWindow = { start: 20, end: 90 };
const plan: Plan = { sequence: [3, 'maintenance', 'axle', '1', 4], window: quoted };
const jobs: Job[] = [62, { id: 'axle', time: 81 }, { time: 25 }, { id: 4, time: 82 }];
const instance: Instance = {
  name: 'Press',
  timeUnit: 'min',
  jobs,
  deterioration: 0.3,
  maintenance,
  costs,
  dueWindow,
  plan,
};
const week: Week = {
  ...instance,
  plan: undefined,
  jobs: [62, 81, 25, 82].map((time, index) => ({
    id: `W-${index}`,
    time,
    due: new Date(0),
    weight: '3 kg',
    priority: index,
    machine: { serial: 1 },
  })),
  machines: 'two',
  objective: 1,
  calendar: [],
};

function describeSchedule({ cost, costs: parts, window, maintenance: during, schedule }: Schedule): object {
  const columns: JobColumns = schedule;
  const order: Uint32Array = columns.job;
  const { start, duration, end, windowStart, windowEnd, earliness, tardiness } = columns;
  const figures: Float64Array[] = [
    start,
    duration,
    end,
    windowStart,
    windowEnd,
    earliness,
    tardiness,
    columns.cost,
  ];
  const first: ScheduledMaintenance | undefined = during[0];
  const afterJob: string | null = first.afterJob;
  return {
    cost,
    sum: parts.earliness + parts.tardiness + parts.windowStart + parts.windowSize,
    width: window.end - window.start,
    maintenance: [first.afterPosition, afterJob, first.end - first.start],
    ids: Array.from(order, (job): string => jobId(instance, job)),
    figures: figures.map((column) => [...column]),
  };
}

function describeBreakEven(breakEven: BreakEven): number {
  switch (breakEven.kind) {
    case 'at':
      return breakEven.baseTime;
    case 'never':
      return 0;
    case 'always':
      return -1;
  }
}

function refusal(): object {
  try {
    return solve({ ...instance, jobs: [-1] });
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const line: number | undefined = error.place?.line;
    return { name: error.name, code: error.code, line: line ?? null, isError: error instanceof Error };
  }
}

const solution: Solution = solve(instance);
const status: 'optimal' | 'feasible' = solution.status;

const reports: Progress[] = [];
const search: SearchOptions = {
  timeLimit: 600,
  onProgress: (progress) => reports.push(progress),
  shouldStop: () => false,
};
const several: Instance = {
  ...instance,
  jobs: Float64Array.of(9, 30, 7, 22, 41, 18),
  plan: undefined,
  maintenance: { baseTime: 1, maxCount: 3 },
};
const searched: Solution = solve(several, search);
const forced: SolveOptions = { after: 3 };

const byPosition: PositionCost[] = positions(instance, { published: true });
const byCount: CountCost[] = counts(several, { timeLimit: 600 });
const shares: number[] = [];
const watched: SensitivityOptions = {
  timeLimit: 600,
  onProgress: (_partial, shareDone) => shares.push(shareDone),
};
const { breakEven, parameters }: Sensitivity = sensitivity(instance, watched);
const wear: ParameterSensitivity = parameters[0];

const good: ParseResult = parse(JSON.stringify(instance));
const bad: Diagnostic = parse(new TextEncoder().encode('{ "jobs": [1 2] }')).diagnostics[0];
const severity: 'error' | 'warning' | 'hint' = bad.severity;
const rate: number | undefined = good.instance?.costs.tardiness;

const press: Machine = { id: 'Press', wear: 20, freeAt: 3 };
const order: ShopJob = { id: 'W-1', time: 31, due: 30, weight: 2, machine: ['Press'] };
const objective: Objective = 'worst';
const shop: ShopInstance = {
  slk: 2,
  machines: [press, 'Saw'],
  jobs: [order, { time: 17, due: 12 }, { time: 9, due: 20 }],
  deterioration: 0.1,
  objective,
};
const calendar: ShopCalendar = {
  start: '2027-01-11 06:00',
  shifts: [{ days: ['Mon'], from: '06:00', to: '06:30' }],
};
const dated: Solution = solve({
  ...shop,
  timeUnit: 'min',
  calendar,
  jobs: [{ time: 45, due: '2027-01-11', info: { Part: 'hinge' } }],
});
const shopSolution: Solution = solve(shop, { effort: 2, seed: 7 });
const loads: MachineLoad[] = shopSolution.machines;
const byMachines: MachineCost[] = whatIf(shop);

const setups: Setups = { default: 5, to: ['white'], from: { black: [20] } };
const down: Stoppage[] = [{ from: 25, to: 30 }];
const painted = evaluate(
  {
    slk: 3,
    machines: [{ family: 'black', speed: 2, down }],
    setups,
    jobs: [{ time: 40, due: 0, family: 'white', release: 22 }],
  },
  { sequence: [1] },
);
const spent: MachineTime | undefined = painted.machines[0].time;

const underWay: WeekInstance = {
  slk: 3,
  now: 100,
  machines: [{ next: ['rush'] }],
  jobs: [
    { id: 'done', time: 10, due: 20, end: 15 },
    { id: 'rush', time: 20, due: 110 },
  ],
  plan: { sequence: [{ waitUntil: 2 }, 'done'] },
};
const anyInstance: AnyInstance = underWay;
const replanned: Solution = solve(anyInstance, { now: 105, maxMoves: 0 });
const saved: WeekPlan = planOf(underWay, replanned, { now: 105 });
const curve: MoveCost[] = byMoves(underWay);

const overloaded: ShopInstance = { slk: 2, jobs: [{ time: 10, due: 5 }] };
const patiently: AdviceOptions & QuoteOptions = { timeLimit: 60 };
const explained: Explanation = explain(overloaded, patiently);
const [conflict]: Conflict[] = explained.conflicts;
const cause: Cause | undefined = conflict.cause;
const tradeOffs: TradeOff[] = explained.tradeOffs;
const [remedy]: Remedy[] = remedies(overloaded, patiently);
const order: QuotedJob = { time: 3 };
const quoted: Quote = quote(overloaded, order, patiently);
const soonest: QuotedDate = quoted.soonest;

console.log(
  JSON.stringify({
    dated: [dated.cost, dated.endAt, dated.schedule.startAt, dated.schedule.info],
    // Which of several equally cheap schedules the general search gives is no promise.
    shop: [isShop(shop), shopSolution.cost, typeof shopSolution.totalCost, typeof shopSolution.worstJob],
    loads: loads.map(({ id, jobs: count, end }) => [id, typeof count, typeof end]),
    whatIf: byMachines.map(({ machines, cost, status: proof }) => [machines, cost, proof]),
    solution: { status, lowerBound: solution.lowerBound, ...describeSchedule(solution) },
    plan: [solution.plan?.cost, evaluate(instance).cost, describeSchedule(evaluate(instance, plan))],
    ownKeys: [
      solve(week).cost,
      evaluate(week, { sequence: week.jobs.map(({ id }) => id) }).cost,
      jobId(week, 1),
    ],
    searched: [
      searched.cost,
      reports.length > 0,
      reports.every(({ cost, lowerBound }) => lowerBound <= cost),
    ],
    stopped: solve(several, { shouldStop: () => true }).cost >= searched.lowerBound,
    forced: solve(instance, forced).cost,
    positions: byPosition.map(({ after, cost, sequence, published, publishedSequence }) => [
      after,
      cost,
      sequence,
      published,
      publishedSequence,
    ]),
    counts: byCount.map(({ maxCount, cost, status: proof, afterPositions }) => [
      maxCount,
      cost,
      proof,
      afterPositions,
    ]),
    breakEven: breakEven && describeBreakEven(breakEven),
    wear: [wear.path, wear.value, wear.lower?.cost, wear.higher.cost, wear.status],
    changes: [wear.maintenanceChanges.below?.afterPositions, wear.scheduleChanges.below?.value],
    sharesInRange: shares.length > 0 && shares.every((share) => share >= 0 && share <= 1),
    parsed: [good.instance, rate],
    diagnostic: [severity, bad.code, bad.line, bad.column, bad.offset, bad.end, typeof bad.message],
    fix: [typeof bad.fixes[0].title, bad.fixes[0].edits],
    refusal: refusal(),
    underWay: [
      replanned.cost,
      replanned.moves,
      replanned.schedule.state,
      replanned.schedule.change,
      saved,
      curve,
    ],
    answers: [conflict.jobs, cause, tradeOffs, remedy.due, remedy.instance, quoted.harmless, soonest],
    floor: [spent, painted.schedule.family, painted.schedule.setupStart?.[0], painted.costs.setup],
  }),
);
