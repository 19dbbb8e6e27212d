import type { Calendar } from '../model/calendar';
import type { FileFormat, Jobs, MachineState, Problem } from '../model/problem';
import { fieldAt } from './fields';
import type { ShopInstance } from './instance';

/** The plain values of an instance. */
export type Settings = Omit<ShopInstance, 'slk' | 'machines' | 'jobs' | 'plan' | 'calendar'>;

/** Joins checked settings, machines and jobs, with the defaults of the table of fields. */
export function withDefaults(
  settings: Settings,
  format: FileFormat,
  machines: readonly MachineState[],
  jobs: Jobs,
  calendar?: Calendar,
): Problem {
  const { name, timeUnit, maintenance } = settings;
  const { earliness = 0, tardiness = 1, windowStart = 0, windowSize = 0 } = settings.costs ?? {};
  const { times, ids, dues, weights, allowedOn, dueDates, info } = jobs;
  const defaultOf = (path: string): number => Number(fieldAt(path).default);
  return {
    format,
    name,
    timeUnit,
    machines,
    times,
    ids,
    dues,
    weights,
    allowedOn,
    dueDates,
    info,
    calendar,
    deterioration: settings.deterioration ?? defaultOf('deterioration'),
    maintenance: maintenance && {
      baseTime: maintenance.baseTime,
      deterioration: maintenance.deterioration ?? defaultOf('maintenance.deterioration'),
      maxCount: maintenance.maxCount ?? defaultOf('maintenance.maxCount'),
    },
    costs: { earliness, tardiness, windowStart, windowSize },
    dueWindow: settings.dueWindow ?? 'slack',
    objective: (format > 1 ? settings.objective : undefined) ?? 'total',
  };
}
