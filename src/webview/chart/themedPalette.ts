import { PAPER, type Palette } from '../../report/charts/palette';

/** media/panel.css sets these for each kind of theme. */
export const THEMED: Palette = {
  text: 'var(--text)',
  muted: 'var(--muted)',
  grid: 'var(--grid)',
  background: 'var(--background)',
  base: 'var(--base)',
  wear: 'var(--wear)',
  maintenance: 'var(--maintenance)',
  window: 'var(--window)',
  late: 'var(--late)',
  accent: 'var(--accent)',
  families: PAPER.families.map((_, index) => `var(--family-${index + 1})`),
};
