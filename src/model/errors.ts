import { formatCount, formatValue } from '../text/format';
import { highestWearRate, type Problem } from './problem';

/** Something the user can put right. The message names the place, the value and the remedy. */
export class InputError extends Error {
  override readonly name: string = 'InputError';

  constructor(
    readonly code: string,
    message: string,
    /** The line or row and the column, from 1, where the fault is in a file. */
    readonly place?: { line: number; column: number },
  ) {
    super(message);
  }
}

export function overflowError(problem: Problem, subject: string): InputError {
  const rate = highestWearRate(problem);
  const remedy =
    rate > 0
      ? 'Lower the rate, allow more maintenances, plan fewer jobs at once, or use larger units.'
      : 'Use larger units for the times and the cost rates.';
  return new InputError(
    'overflow',
    `With a deterioration rate of ${formatValue(rate)} and ` +
      `${formatCount(problem.times.length, 'job')}, the times or costs of ${subject} pass 1.8e308, ` +
      `the largest number that can be computed. ${remedy}`,
  );
}

export function pastCalendarError(subject: string): InputError {
  return new InputError(
    'past-calendar',
    `On this calendar ${subject} would run past the year 9999. Check "timeUnit", the jobs' times, the deterioration rate and the closed dates.`,
  );
}
