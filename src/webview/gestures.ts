const DRAG_FROM = 4;
const AS_EARLIER_OR_LATER: Partial<Record<string, string>> = {
  ArrowLeft: 'ArrowUp',
  ArrowRight: 'ArrowDown',
};

export function clamp(value: number, least: number, most: number): number {
  return Math.max(least, Math.min(most, value));
}

/** The text above a chart changes with each place that a job passes. It keeps its height, so that the chart stays under the pointer. */
function holdHeights(isHeld: boolean): void {
  for (const part of document.querySelectorAll<HTMLElement>('.steady'))
    part.style.height = isHeld ? `${part.offsetHeight}px` : '';
}

/** Follows a press: `onDrag` gets the distance from it, and `onClick` is called if the pointer never moved. */
export function followDrag(
  press: PointerEvent,
  onDrag: (distance: { x: number; y: number }) => void,
  onClick: () => void,
  onEnd?: () => void,
): void {
  if (press.button !== 0) return;
  const element = press.currentTarget as HTMLElement;
  const ended = new AbortController();
  let isDragging = false;
  const move = (event: PointerEvent): void => {
    const distance = { x: event.clientX - press.clientX, y: event.clientY - press.clientY };
    isDragging ||= Math.hypot(distance.x, distance.y) > DRAG_FROM;
    if (!isDragging) return;
    if (!element.classList.contains('dragging')) holdHeights(true);
    element.classList.add('dragging');
    onDrag(distance);
  };
  const end = (event: PointerEvent): void => {
    ended.abort();
    element.classList.remove('dragging');
    holdHeights(false);
    onEnd?.();
    if (!isDragging && event.type === 'pointerup') onClick();
  };
  element.setPointerCapture(press.pointerId);
  element.addEventListener('pointermove', move, { signal: ended.signal });
  for (const type of ['pointerup', 'pointercancel'] as const)
    element.addEventListener(type, end, { signal: ended.signal });
}

/** Where a key takes a cursor in a list, or nothing for any other key. */
export function indexAfterKey(
  key: string,
  index: number | undefined,
  count: number,
  page: number,
): number | undefined {
  const steps: Record<string, number> = {
    ArrowUp: -1,
    ArrowDown: 1,
    PageUp: -page,
    PageDown: page,
    Home: -Infinity,
    End: Infinity,
  };
  if (!(key in steps)) return undefined;
  return clamp((index ?? -1) + steps[key], 0, count - 1);
}

export interface RowActions {
  selected: number | undefined;
  count: number;
  select(row: number, focusEditor?: boolean): void;
  move?(from: number, to: number, continues?: boolean): boolean;
}

/** Arrows select a row, with Alt they move it, and Enter goes to it in the editor. */
export function handleRowKey(event: KeyboardEvent, actions: RowActions, page: number): void {
  const { selected, count } = actions;
  const key = event.altKey ? (AS_EARLIER_OR_LATER[event.key] ?? event.key) : event.key;
  const target = indexAfterKey(key, selected, count, page);
  if (event.key === 'Enter' && selected !== undefined) actions.select(selected, true);
  else if (target === undefined) return;
  else if (event.altKey && selected !== undefined) actions.move?.(selected, target);
  else actions.select(target);
  event.preventDefault();
  event.stopPropagation();
}

/**
 * Moves a row as the pointer goes, so that every place is priced on the way.
 * @param rowsMoved How many places a distance from the press stands for.
 */
export function dragRow(
  press: PointerEvent,
  row: number,
  rowsMoved: (distance: { x: number; y: number }) => number,
  actions: { readonly current: RowActions },
): void {
  let place = row;
  let hasMoved = false;
  followDrag(
    press,
    (distance) => {
      const target = clamp(row + rowsMoved(distance), 0, actions.current.count - 1);
      if (target !== place && actions.current.move?.(place, target, hasMoved))
        [place, hasMoved] = [target, true];
    },
    () => actions.current.select(row),
  );
}

/** How many of its neighbours a bar passes when it is dragged sideways: those whose middle its leading edge crosses. */
export function barsPassed(
  bars: readonly { left: number; right: number }[],
  own: number,
  by: number,
): number {
  const middles = bars.map(({ left, right }) => (left + right) / 2);
  return by > 0
    ? middles.filter((middle, bar) => bar > own && middle < bars[own].right + by).length
    : -middles.filter((middle, bar) => bar < own && middle > bars[own].left + by).length;
}
