import type { RefObject } from 'preact';
import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';

const DRAG_FROM = 4;

export function clamp(value: number, least: number, most: number): number {
  return Math.max(least, Math.min(most, value));
}

/** The width of an element, kept current. */
export function useWidth(): [RefObject<HTMLDivElement | null>, number] {
  const element = useRef<HTMLDivElement>(null);
  const [width, setWidth] = useState(0);
  useLayoutEffect(() => {
    const measure = (): void => setWidth(Math.max(240, element.current?.clientWidth ?? 0));
    const observer = new ResizeObserver(measure);
    if (element.current) observer.observe(element.current);
    measure();
    return () => observer.disconnect();
  }, []);
  return [element, width];
}

/** The latest value, for handlers that outlive the render that made them. */
export function useLatest<Value>(value: Value): { readonly current: Value } {
  const latest = useRef(value);
  latest.current = value;
  return latest;
}

/** Runs an effect when a value changes, but not for its first value, so that a restored view stays as it was. */
export function useChange(value: unknown, effect: () => void): void {
  const previous = useRef(value);
  useEffect(() => {
    if (previous.current !== value) effect();
    previous.current = value;
  }, [value]);
}

/** Follows a press: `onDrag` gets the distance from it, and `onClick` is called if the pointer never moved. */
export function followDrag(
  press: PointerEvent,
  onDrag: (distance: { x: number; y: number }) => void,
  onClick: () => void,
): void {
  if (press.button !== 0) return;
  const element = press.currentTarget as HTMLElement;
  const ended = new AbortController();
  let isDragging = false;
  const move = (event: PointerEvent): void => {
    const distance = { x: event.clientX - press.clientX, y: event.clientY - press.clientY };
    isDragging ||= Math.hypot(distance.x, distance.y) > DRAG_FROM;
    if (!isDragging) return;
    element.classList.add('dragging');
    onDrag(distance);
  };
  const end = (event: PointerEvent): void => {
    ended.abort();
    element.classList.remove('dragging');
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
  move?(from: number, to: number): void;
}

/** Arrows select a row, with Alt they move it, and Enter goes to it in the editor. */
export function handleRowKey(event: KeyboardEvent, actions: RowActions, page: number): void {
  const { selected, count } = actions;
  const target = indexAfterKey(event.key, selected, count, page);
  if (event.key === 'Enter' && selected !== undefined) actions.select(selected, true);
  else if (target === undefined) return;
  else if (event.altKey && selected !== undefined) actions.move?.(selected, target);
  else actions.select(target);
  event.preventDefault();
  event.stopPropagation();
}

/** Moves a row as the pointer goes up and down, so that every place is priced on the way. */
export function dragRow(
  press: PointerEvent,
  row: number,
  rowHeight: number,
  actions: { readonly current: RowActions },
): void {
  let place = row;
  followDrag(
    press,
    ({ y }) => {
      const target = clamp(row + Math.round(y / rowHeight), 0, actions.current.count - 1);
      if (target !== place) actions.current.move?.(place, target);
      place = target;
    },
    () => actions.current.select(row),
  );
}
