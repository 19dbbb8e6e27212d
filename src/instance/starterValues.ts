import type { Jobs } from '../model/problem';
import { formatValue } from '../text/format';
import { exampleOf, fieldsIn, type Field } from './fields';

export const STARTER_MARK = 'starter value';

/** Follows a cost rate that is written for the user. The article's figures are made up, and must not pass as real. */
export function markAfter({ scope, required, example }: Field): string {
  return scope === 'costs' && required ? ` /* ${STARTER_MARK} ${example} */` : '';
}

/** A field's example as an edit writes it. */
export function markedExample(field: Field): string {
  if (field.holds !== 'costs') return exampleOf(field) + markAfter(field);
  const rates = fieldsIn('costs').filter(({ required }) => required);
  return `{ ${rates.map((rate) => `"${rate.key}": ${markedExample(rate)}`).join(', ')} }`;
}

/** What a new instance starts with, by path. The rates are scaled so that a long list does not overflow. */
export function starterValues({ times }: Jobs): Readonly<Record<string, number>> {
  const meanTime = times.reduce((sum, time) => sum + time / times.length, 0);
  return {
    deterioration: Number(formatValue(Math.min(0.1, 1 / times.length), 1)),
    'maintenance.baseTime': Number(formatValue(meanTime / 8, 1)),
    'maintenance.deterioration': 0.02,
    'maintenance.maxCount': 1,
    'costs.earliness': 4,
    'costs.tardiness': 15,
    'costs.windowStart': 5,
    'costs.windowSize': 6,
  };
}
