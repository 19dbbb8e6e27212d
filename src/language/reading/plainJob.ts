import { isRecord } from '../../instance/checkObject';
import { isFault } from '../../instance/dates';
import type { JobValues } from '../../instance/jobColumns';
import type { MachineIndex } from '../../instance/machines';
import { idFault, type Fault } from '../../instance/rules';
import { flatObjectAt } from '../syntax/listItems';
import type { Source } from './source';

const KEYS = new Set(['id', 'time', 'due', 'weight', 'machine']);
const FLOOR_KEYS = new Set([...KEYS, 'release', 'family', 'setup', 'timeOn']);

const isAmount = (value: unknown): value is number =>
  typeof value === 'number' && value >= 0 && value < Infinity;

/** Reads a faultless job in its proper spelling, many times faster than key by key. Any other gives nothing. */
export function plainJobAt(source: Source, offset: number, machines: MachineIndex): JobValues | undefined {
  const written = flatObjectAt(source.tokens.text, offset);
  if (written === undefined) return undefined;
  const job = JSON.parse(written) as Record<string, unknown>;
  const keys = Object.keys(job);
  const known = source.format > 2 ? FLOOR_KEYS : KEYS;
  const keyCount = keys.length + (isRecord(job.timeOn) ? Object.keys(job.timeOn).length : 0);
  // A key that stands twice is lost in parsing, but its colon is not.
  if (!keys.every((key) => known.has(key)) || written.match(/"\s*:/g)?.length !== keyCount) return undefined;
  const { id, time, due, weight, machine } = job;
  const when: JobValues | Fault | undefined =
    typeof due === 'string'
      ? source.dates.due(due)
      : due === undefined || isAmount(due)
        ? { due }
        : undefined;
  if (!isAmount(time) || !when || 'code' in when) return undefined;
  if (weight !== undefined && !(isAmount(weight) && weight > 0)) return undefined;
  const name = typeof id === 'string' ? id : Number.isSafeInteger(id) ? String(Number(id)) : undefined;
  if (id !== undefined && (name === undefined || idFault('', name))) return undefined;
  const allowedOn = machine === undefined ? undefined : machines.setOf([machine].flat().map(String));
  if (machine !== undefined && !allowedOn) return undefined;
  const values = { id: name, time, due: when.due, dueDate: when.dueDate, weight, allowedOn };
  return source.format > 2 ? withFloorValues(values, job, source, machines) : values;
}

function withFloorValues(
  values: JobValues,
  { release, family, setup, timeOn }: Record<string, unknown>,
  { dates, families }: Source,
  machines: MachineIndex,
): JobValues | undefined {
  const from = typeof release === 'string' ? dates.time(release) : release;
  if ((from !== undefined && !isAmount(from)) || (setup !== undefined && !isAmount(setup))) return undefined;
  if (family !== undefined && typeof family !== 'string' && !Number.isSafeInteger(family)) return undefined;
  const index =
    family === undefined
      ? undefined
      : families.add(typeof family === 'string' ? family : String(Number(family)));
  if (isFault(index) || (timeOn !== undefined && !isRecord(timeOn))) return undefined;
  values.release = from;
  values.family = index;
  values.setup = setup;
  for (const id in timeOn) {
    const [machine, time] = [machines.find(id), timeOn[id]];
    if (machine === undefined || !isAmount(time)) return undefined;
    (values.timeOn ??= []).push([machine, time]);
  }
  return values;
}
