import type { Calendar } from '../model/calendar';
import type { FileFormat, MachineState, Maintenance, Problem } from '../model/problem';
import type { SetupTable } from '../model/setups';
import type { FamilyIndex } from './families';
import { fieldAt } from './fields';
import type { ShopInstance } from './instance';
import type { ReadJobs } from './jobColumns';

/** The plain values of an instance. */
export type Settings = Omit<
  ShopInstance,
  'slk' | 'machines' | 'jobs' | 'plan' | 'calendar' | 'setups' | 'now'
>;

/** The other parts, each of which has a reader of its own. */
export interface Parts {
  format: FileFormat;
  machines: readonly MachineState[];
  jobs: ReadJobs;
  families: FamilyIndex;
  calendar?: Calendar;
  setups?: SetupTable;
  now?: number;
}

const defaultOf = (path: string): number => Number(fieldAt(path).default);

/** Joins checked settings and parts, with the defaults of the table of fields. */
export function withDefaults(
  settings: Settings,
  { format, machines, jobs, families, calendar, setups, now }: Parts,
): Problem {
  const { name, timeUnit, maintenance } = settings;
  const {
    earliness = 0,
    tardiness = 1,
    windowStart = 0,
    windowSize = 0,
    setup = 0,
    lateJob = 0,
  } = settings.costs ?? {};
  const { times, ids, dues, weights, allowedOn, dueDates, info, releases, setupTimes, ends } = jobs;
  return {
    format,
    name,
    timeUnit,
    machines: machines.map((machine, index) => {
      const own = jobs.timesOn?.[index];
      return own
        ? { ...machine, timesOn: { jobs: Uint32Array.from(own.jobs), times: Float64Array.from(own.times) } }
        : machine;
    }),
    times,
    ids,
    dues,
    weights,
    allowedOn,
    dueDates,
    info,
    releases,
    setupTimes,
    ends,
    now,
    families: families.ofJobs(jobs, jobs.givenFamilies),
    setups,
    calendar,
    deterioration: settings.deterioration ?? defaultOf('deterioration'),
    maintenance: maintenance && wholeMaintenance(maintenance),
    costs: { earliness, tardiness, windowStart, windowSize, ...(format > 2 && { setup, lateJob }) },
    dueWindow: settings.dueWindow ?? 'slack',
    objective: (format > 1 ? settings.objective : undefined) ?? 'total',
  };
}

export function wholeMaintenance({ baseTime, deterioration, maxCount }: Maintenance): Required<Maintenance> {
  return {
    baseTime,
    deterioration: deterioration ?? defaultOf('maintenance.deterioration'),
    maxCount: maxCount ?? defaultOf('maintenance.maxCount'),
  };
}
