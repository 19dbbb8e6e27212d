import { machineNamed } from '../../instance/machines';
import { clockOf, united, WorkingClock, type Calendar } from '../../model/calendar';
import type { MachineState } from '../../model/problem';

/** The machines of a log, and what an instance knows of them. */
export class LogMachines {
  /** By the instance's machine, or else by the name without its case: the spelling that came first. */
  private readonly spellings = new Map<number | string, string>();

  constructor(private readonly known: readonly MachineState[] = []) {}

  /** One spelling for each machine. Names match as they do in the import. */
  nameOf(written: string): string {
    const key = this.indexOf(written) ?? written.toLowerCase().replace(/^machine /, '');
    if (!this.spellings.has(key)) this.spellings.set(key, written);
    return this.spellings.get(key) ?? written;
  }

  /** A log of one machine is that of an instance's only machine, under any name. */
  stateOf(name: string): MachineState | undefined {
    const isOnly = this.known.length === 1 && this.spellings.size === 1;
    return this.known[isOnly ? 0 : (this.indexOf(name) ?? -1)];
  }

  /**
   * Counts the seconds that a machine works between two moments: in its shifts, and outside its stoppages.
   * @param since The log's first moment. It lies before the schedule's start, from which the calendar counts.
   */
  secondsWorked(name: string, calendar: Calendar, since: number): (begin: number, end: number) => number {
    const { shifts = calendar.usualShifts ?? calendar.shifts, down = [] } = this.stateOf(name) ?? {};
    const clock = new WorkingClock({ ...calendar, shifts, start: since, secondsPerUnit: 1 });
    const stops = united(
      down
        .map((period) => period.dates ?? clockOf(calendar).spanOf(period))
        .map(({ start, end }) => [start, end]),
    );
    const between = (begin: number, end: number): number =>
      end > begin ? clock.workingTimeAt(end) - clock.workingTimeAt(begin) : 0;
    return (begin, end) =>
      stops.reduce(
        (left, [from, to]) => left - between(Math.max(begin, from), Math.min(end, to)),
        between(begin, end),
      );
  }

  private indexOf(name: string): number | undefined {
    return machineNamed(
      this.known.map(({ id }) => id),
      name,
    );
  }
}
