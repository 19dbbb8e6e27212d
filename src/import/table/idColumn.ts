import { isNumeric, shareOf } from '../cells';
import { totalWordIn } from '../headings';
import { unitNamed } from '../../text/timeUnits';
import { isCode } from '../labels';
import { ORDER, PRODUCT, simplify } from '../vocabulary';
import { SAMPLED_ENTRIES, type Column } from './columns';
import { looksLikeIds, stepOf } from './disguises';

/** The column that tells the jobs apart. Of two that do, the one that is named so. */
export function chooseIdColumn(free: readonly Column[], jobCount: number): Column | undefined {
  const visible = free.filter(({ isHidden, sample }) => !isHidden && sample.length > 0);
  const labelsOf = ({ sample, role }: Column): string[] =>
    sample.map(String).filter((label) => role === 'remark' || !totalWordIn(label));
  const isUnique = (column: Column): boolean => {
    // Text among numbers labels a total.
    const labels = labelsOf(column).filter((label) => !column.isNumeric || /\d/.test(label));
    return new Set(labels).size === labels.length;
  };
  const isFilled = ({ sample }: Column): boolean =>
    sample.length >= 0.6 * Math.min(jobCount, SAMPLED_ENTRIES);
  const isText = ({ isNumeric: hasAmounts, isDates, sample }: Column): boolean =>
    !hasAmounts && !isDates && !sample.every((cell) => String(cell).length > 1 && unitNamed(String(cell)));
  const named = visible.filter(({ role }) => role === 'id');
  const texts = visible.filter((column) => ['unknown', 'remark'].includes(column.role) && isText(column));
  const numbered = visible.filter(
    (column) =>
      (column.role === 'index' && !column.isCounter) ||
      (column.role === 'unknown' &&
        column.isNumeric &&
        looksLikeIds(column.sample.filter(isNumeric).map(String))),
  );
  const isTerse = (column: Column): boolean =>
    shareOf(labelsOf(column), (label) => label.split(' ').length <= 2) === 1;
  const serials = visible.filter(
    (column) => column.role === 'unknown' && stepOf(column) === 1 && !column.isCounter,
  );
  const keys = [
    ...texts.filter((column) => column.role === 'unknown' && isTerse(column)),
    ...numbered,
  ].filter(isFilled);
  return (
    orderColumnFor(
      named.find(isUnique),
      visible.filter((column) => isUnique(column) && isFilled(column)),
    ) ??
    (named.length > 0 ? (keys.find(isUnique) ?? serials.find(isUnique) ?? named[0]) : undefined) ??
    texts.find(isUnique) ??
    keys.find(isUnique) ??
    texts[0] ??
    numbered.find(isUnique)
  );
}

/** Products may all differ today, but only the order's number will tomorrow. "Job name" beside "Order" stays. */
function orderColumnFor(found: Column | undefined, unique: readonly Column[]): Column | undefined {
  const isNamed = ({ heading }: Column, words: RegExp): boolean => words.test(simplify(heading));
  if (!found || !isNamed(found, PRODUCT) || isNamed(found, ORDER)) return found;
  const hasCodes = ({ sample, isCounter }: Column): boolean =>
    !isCounter && shareOf(sample, (cell) => isCode(String(cell))) > 3 / 4;
  return unique.find((column) => column.role === 'id' && isNamed(column, ORDER) && hasCodes(column)) ?? found;
}
