import { useLayoutEffect } from 'preact/hooks';
import type { Update } from './savedState';

const USER_EVENTS = ['wheel', 'pointerdown', 'keydown'] as const;

/**
 * Keeps the page's scroll position. A restored page fills in piece by piece, so the position is set again as
 * it grows, until the user takes over. Nor does the page shrink while its charts are computed again.
 */
export function useKeptScroll(restored: number, remember: Update): void {
  useLayoutEffect(() => {
    const { body } = document;
    const holdHeight = (top: number): void =>
      void (body.style.minHeight = top > 0 ? `${Math.floor(top) + window.innerHeight}px` : '');
    const restoring = new ResizeObserver(() => window.scrollTo(0, restored));
    holdHeight(restored);
    if (restored > 0) restoring.observe(body);
    for (const type of USER_EVENTS)
      window.addEventListener(type, () => restoring.disconnect(), { once: true, capture: true });
    window.addEventListener('scroll', () => {
      holdHeight(window.scrollY);
      remember({ scrollY: window.scrollY });
    });
  }, []);
}
