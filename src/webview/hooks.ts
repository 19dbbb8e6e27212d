import type { RefObject } from 'preact';
import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';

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
