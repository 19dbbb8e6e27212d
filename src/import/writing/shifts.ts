import { isFault, weekdayIn } from '../../instance/dates';
import { InputError } from '../../model/errors';
import { formatClock, readClock, WEEKDAYS } from '../../text/dates';
import { quote } from '../../text/printable';
import { listLiteral } from './jobLiterals';

const SHIFT = /^(?:([a-z]{2,9})(?: ?[-–] ?([a-z]{2,9}))? +)?(\d\d?(?::\d\d)?) ?[-–] ?(\d\d?(?::\d\d)?)$/i;

/** `Mon-Fri 06:00-14:00, Sat 6-10` as the items of a calendar's "shifts". */
export function shiftLiterals(text: string): string[] {
  return text.split(',').map((part) => {
    const [, first, last = first, ...clocks] = SHIFT.exec(part.trim()) ?? [];
    const [from, to] = clocks.map((clock) => readClock(clock.includes(':') ? clock : `${clock}:00`));
    const [start, end] = [first, last].map((day) => (day ? weekdayIn(day, '--shifts') : 0));
    if (
      from === undefined ||
      to === undefined ||
      isFault(start) ||
      isFault(end) ||
      clocks[0].startsWith('24')
    )
      throw new InputError(
        'bad-choice',
        `--shifts has ${quote(part.trim())}. Give shifts such as "Mon-Fri 06:00-14:00, Sat 06:00-10:00".`,
      );
    const days = Array.from({ length: ((end - start + 7) % 7) + 1 }, (_, index) =>
      WEEKDAYS[(start + index) % 7].slice(0, 3),
    );
    return `{ ${first ? `"days": ${listLiteral(days)}, ` : ''}"from": "${formatClock(from)}", "to": "${formatClock(to)}" }`;
  });
}
