// Whether multiplying the times by their quantities has made sense.

import { formatInput, withUnit } from '../../text/format';
import { convert } from '../../text/timeUnits';
import { typicalOf } from '../cells';
import { warning } from '../imported';
import { SAMPLED_ENTRIES } from '../table/columns';
import { withoutRole } from '../table/extras';
import type { Check } from './outcome';

const LARGE_QUANTITY = 100;
/** A typical job of more than a week's work, in hours. */
const LONG_JOB = 168;

export const checkQuantities: Check = ({ jobs, roles: { time, quantity }, choices }) => {
  if (!time || !quantity || choices.isRemembered) return [];
  const without = withoutRole('The times are for whole jobs', 'quantity', quantity, choices);
  if (choices.quantity === undefined && time.pieces === undefined)
    return [
      warning(
        `Multiplied each time by its quantity, though ${time.name} does not say that it is for one piece.`,
        without,
      ),
    ];
  const [count = 0, whole = 0] = [quantity.sample, [...jobs.times.subarray(0, SAMPLED_ENTRIES)]].map(
    typicalOf,
  );
  const isLong = (convert(whole, jobs.unit ?? 'min', 'h') ?? Infinity) > LONG_JOB;
  const message = `Multiplied by about ${formatInput(count)} pieces, a typical job takes ${withUnit(formatInput(whole, 6), jobs.unit)}. Check what the times in ${time.name} are for.`;
  return count >= LARGE_QUANTITY && isLong ? [warning(message, without)] : [];
};
