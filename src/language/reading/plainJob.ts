import type { DateReader } from '../../instance/dates';
import type { JobValues } from '../../instance/jobColumns';
import type { MachineIndex } from '../../instance/machines';
import { idFault, type Fault } from '../../instance/rules';
import { flatObjectAt } from '../syntax/listItems';

const KEYS = new Set(['id', 'time', 'due', 'weight', 'machine']);

const isAmount = (value: unknown): value is number =>
  typeof value === 'number' && value >= 0 && value < Infinity;

/** Reads a faultless job in its proper spelling, many times faster than key by key. Any other gives nothing. */
export function plainJobAt(
  text: string,
  offset: number,
  machines: MachineIndex,
  dates: DateReader,
): JobValues | undefined {
  const written = flatObjectAt(text, offset);
  if (written === undefined) return undefined;
  const job = JSON.parse(written) as Record<string, unknown>;
  const keys = Object.keys(job);
  // A key that stands twice is lost in parsing, but its colon is not.
  if (!keys.every((key) => KEYS.has(key)) || written.match(/"\s*:/g)?.length !== keys.length)
    return undefined;
  const { id, time, due, weight, machine } = job;
  const when: JobValues | Fault | undefined =
    typeof due === 'string' ? dates.due(due) : due === undefined || isAmount(due) ? { due } : undefined;
  if (!isAmount(time) || !when || 'code' in when) return undefined;
  if (weight !== undefined && !(isAmount(weight) && weight > 0)) return undefined;
  const name = typeof id === 'string' ? id : Number.isSafeInteger(id) ? String(Number(id)) : undefined;
  if (id !== undefined && (name === undefined || idFault('', name))) return undefined;
  const allowedOn = machine === undefined ? undefined : machines.setOf([machine].flat().map(String));
  if (machine !== undefined && !allowedOn) return undefined;
  return { id: name, time, due: when.due, dueDate: when.dueDate, weight, allowedOn };
}
