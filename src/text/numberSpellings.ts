export type DecimalMark = 'point' | 'comma';

/** What a number as people write it means with each decimal mark. Absent: it is no number that way. */
export type Readings = Partial<Record<DecimalMark, number>>;

const pattern = (decimal: string, thousands: string): RegExp =>
  new RegExp(
    `^[-+]?(?:(?:\\d+|[1-9]\\d{0,2}(?:[${thousands} '’]\\d{3})+)(?:[${decimal}]\\d*)?|[${decimal}]\\d+)(?:e[-+]?\\d+)?$`,
    'i',
  );
const WITH_POINT = pattern('.', ',');
const WITH_COMMA = pattern(',', '.');
const LONGEST_NUMBER = 400;

/** Reads the same under either decimal mark, and exactly. */
export const PLAIN_WHOLE = /^\d{1,15}$/;

export function readingsOf(written: string): Readings {
  if (written.length > LONGEST_NUMBER) return {};
  const text = written.normalize('NFKC').trim().replace('−', '-');
  const readings: Readings = {};
  if (WITH_POINT.test(text)) readings.point = Number(text.replace(/[, '’]/g, ''));
  if (WITH_COMMA.test(text)) readings.comma = Number(text.replace(/[. '’]/g, '').replace(',', '.'));
  return readings;
}

/** The values that a number in a `.slk` file may mean. There a lone point is always a decimal point. */
export function meaningsOf(written: string): number[] {
  const { point, comma } = readingsOf(written);
  if (point !== undefined && !written.includes(',')) return [point];
  return [...new Set([comma, point])].filter((value) => value !== undefined);
}
