/** Charts carry their colours as attributes, so that an exported SVG needs no style sheet. */
export interface Palette {
  text: string;
  muted: string;
  grid: string;
  background: string;
  base: string;
  wear: string;
  maintenance: string;
  window: string;
  late: string;
  accent: string;
  /** For families, in turn. None is red, which stays for what is late. */
  families: readonly string[];
}

export const PAPER: Palette = {
  text: '#1f2328',
  muted: '#57606a',
  grid: '#e1e4e8',
  background: '#ffffff',
  base: '#2f6fbf',
  wear: '#c75b00',
  maintenance: '#8250df',
  window: '#1a7f37',
  late: '#b81d2a',
  accent: '#0b57d0',
  families: ['#2f6fbf', '#0b7a75', '#8a6100', '#6b4fa0', '#57606a', '#4d7a12', '#a23b8f', '#7a4b2a'],
};

export const FONT_SIZE = 11;
/** A generous width of a character, since text cannot be measured outside a browser. */
const CHARACTER_WIDTH = 6.8;

export function textWidth(text: string): number {
  const wide = text.match(/[MWmw@…+\u2e80-\uffff]/g)?.length ?? 0;
  return (text.length + 0.65 * wide) * CHARACTER_WIDTH;
}
