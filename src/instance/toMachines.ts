// Checks the machines that a program hands to the library.

import type { Shift } from '../model/calendar';
import type { DownPeriod, FileFormat, MachineState } from '../model/problem';
import { checkObject, describeValue, isRecord, raise, unlessFault } from './checkObject';
import { downPeriodOf, type DateReader } from './dates';
import { wholeMaintenance } from './defaults';
import type { FamilyIndex } from './families';
import type { Machine, ShopInstance, Stoppage } from './instance';
import { A_MACHINE, machineCountFault, machineOf, stoppageCountFault } from './machines';
import { wrongType } from './rules';
import { checkItem, toShifts } from './toCalendar';
import { toSetups } from './toSetups';
import { timeOf } from './toTime';

/** A machine whose keys are those of its format. Its shifts are read, since the calendar depends on them. */
export type CheckedMachine = Omit<Machine, 'shifts'> & { shifts?: Shift[] };

export function checkMachines(given: ShopInstance['machines'] = 1, format: FileFormat): CheckedMachine[] {
  raise(machineCountFault(typeof given === 'number' ? given : given.length));
  if (typeof given === 'number') return Array.from({ length: given }, () => ({}));
  const machines = Array.from(given, (entry, index): CheckedMachine => {
    const machine: Machine = typeof entry === 'string' ? { id: entry } : entry;
    if (typeof entry !== 'string' && !isRecord(entry))
      raise(wrongType(`"machines[${index}]"`, describeValue(machine), A_MACHINE));
    checkObject({ ...machine }, 'machine', `machines[${index}].`, format);
    const { id, wear, freeAt, shifts } = machine;
    if (format < 3) return { id, wear, freeAt };
    return { ...machine, shifts: shifts && toShifts(shifts, `machines[${index}].shifts`) };
  });
  raise(stoppageCountFault(machines.reduce((count, { down = [] }) => count + down.length, 0)));
  return machines;
}

export function toMachine(
  machine: CheckedMachine,
  index: number,
  dates: DateReader,
  families: FamilyIndex,
): MachineState {
  const { id, wear, freeAt, speed, family, down, shifts, deterioration, maintenance, setups } = machine;
  const path = `machines[${index}]`;
  return machineOf(index, {
    id: id === undefined ? undefined : String(id),
    wear,
    freeAt: timeOf(freeAt, `${path}.freeAt`, dates),
    speed,
    family: family === undefined ? undefined : unlessFault(families.add(String(family), `"${path}.family"`)),
    down:
      down && Array.from(down, (stoppage, place) => toStoppage(stoppage, `${path}.down[${place}]`, dates)),
    shifts,
    deterioration,
    maintenance: maintenance && wholeMaintenance(maintenance),
    setups: setups && toSetups(setups, `${path}.setups`, families),
  });
}

function toStoppage(stoppage: Stoppage, path: string, dates: DateReader): DownPeriod {
  checkItem(stoppage, 'machines[].down', path);
  const { from, to } = stoppage;
  const times = {
    start: timeOf(from, `${path}.from`, dates),
    end: timeOf(to, `${path}.to`, dates, 'end'),
  };
  return unlessFault(downPeriodOf(stoppage, times, `"${path}"`));
}
