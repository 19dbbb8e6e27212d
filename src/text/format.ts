// The one place where numbers and lists become words on a screen.

import { shorten } from './printable';

/** From here on, cents would be rounding error. */
const WHOLE_FROM = 1e9;
export const EXPONENT_FROM = 1e13;

/** Thousands are always grouped, so that the figures of one view cannot differ in style. */
function group(digits: string): string {
  return digits.replace(/\d+/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, ','));
}

/** A time or a cost: two decimals, or three significant digits where those would say too little. */
export function formatAmount(value: number): string {
  const size = Math.abs(value);
  if (size >= EXPONENT_FROM) return value.toExponential(5).replace('e+', 'e');
  if (size > 0 && size < 0.1) {
    const short = Number(value.toPrecision(3));
    if (size < 1e-4) return short.toExponential();
    if (Number(short.toFixed(2)) !== short) return String(short);
  }
  return group(value.toFixed(decimalsOf(size)));
}

export function decimalsOf(amount: number): number {
  return amount >= WHOLE_FROM ? 0 : 2;
}

/** A number as one would type it, without floating-point noise. */
export function formatValue(value: number, digits = 12): string {
  return String(Number(value.toPrecision(digits))).replace('e+', 'e');
}

/** An input's value, to stand among amounts. */
export function formatInput(value: number, digits?: number): string {
  return group(formatValue(value, digits));
}

/** A round number on an axis. */
export function formatTick(value: number): string {
  const tidy = Number(value.toPrecision(13));
  if (Math.abs(tidy) >= 1e9) return tidy.toExponential().replace('e+', 'e');
  return group(String(tidy));
}

export function formatCount(count: number, noun?: string): string {
  const digits = group(String(count));
  return noun === undefined ? digits : `${digits} ${noun}${count === 1 ? '' : 's'}`;
}

/** A part of a whole in per cent. A part that is not zero never reads as 0%. */
export function formatShare(part: number, whole: number): string {
  const percent = whole > 0 ? (part / whole) * 100 : 0;
  if (!(Math.abs(percent) < 1e6)) return 'over 1,000,000%';
  const tiny = percent !== 0 && Math.abs(percent) < 0.1;
  return `${tiny ? Number(percent.toPrecision(2)).toLocaleString('en', { maximumFractionDigits: 14 }) : group(percent.toFixed(1))}%`;
}

/** `to − from`, with the rounding error of two equal figures taken as none. */
export function difference(to: number, from: number): number {
  return Math.abs(to - from) <= 1e-11 * Math.max(to, from) ? 0 : to - from;
}

export function formatSigned(value: number): string {
  return (value > 0 ? '+' : value < 0 ? '−' : '') + formatAmount(Math.abs(value));
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

export function formatList(items: readonly string[], word: 'and' | 'or' = 'and', most = 8): string {
  const shown =
    items.length > most
      ? [...items.slice(0, most - 1), `${formatCount(items.length - most + 1)} more`]
      : items;
  return shown.length < 2 ? shown.join('') : `${shown.slice(0, -1).join(', ')} ${word} ${shown.at(-1)}`;
}

/** A figure with the user's unit, where there is one. */
export function withUnit(figure: string, unit: string | undefined): string {
  return unit ? `${figure} ${shorten(unit, 20)}` : figure;
}

export function rowsPhrase(rows: readonly number[], most?: number): string {
  return `row${rows.length === 1 ? '' : 's'} ${formatList(rows.map(String), 'and', most)}`;
}
