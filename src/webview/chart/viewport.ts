// Zooming and panning along one axis: the steps in the chart of one machine, and time in the chart of lanes.

import type { TimeWindow as Span } from '../../model/problem';
import { clamp } from '../gestures';

/** Lengths of time that differ by less than this share count as equal. */
const ROUNDING = 0.001;

export interface Axis {
  whole: Span;
  /** Zooming in ends at this length. */
  shortest: number;
  /** Whether the view holds whole steps only. */
  isDiscrete?: boolean;
  /** Turns the length that a zoom asks for into one that reads well. */
  readable?(length: number, isZoomingIn: boolean): number;
}

export interface ViewState {
  /** As it was saved. Absent: the whole. */
  wanted?: Span;
  /** Stays in view unchanged, even where the whole has changed under it. */
  held?: Span;
  selected?: Span;
  save(view: Span | undefined): void;
}

const lengthOf = ({ start, end }: Span): number => end - start;
export const middleOf = ({ start, end }: Span): number => (start + end) / 2;

export class Viewport {
  readonly view: Span;
  readonly isZoomed: boolean;

  constructor(
    private readonly axis: Axis,
    private readonly state: ViewState,
  ) {
    const zoomed = state.wanted && this.fit(state.wanted.start, lengthOf(state.wanted));
    this.view = state.held ?? zoomed ?? axis.whole;
    this.isZoomed = zoomed !== undefined;
  }

  get length(): number {
    return lengthOf(this.view);
  }

  get canZoomIn(): boolean {
    return this.length > (1 + ROUNDING) * this.axis.shortest;
  }

  get showsSelected(): boolean {
    const { selected } = this.state;
    if (!selected) return false;
    const overlap = Math.min(selected.end, this.view.end) - Math.max(selected.start, this.view.start);
    // A job of no length still has a place in time.
    return this.axis.isDiscrete ? overlap > 0 : overlap >= 0;
  }

  canPan(direction: 1 | -1): boolean {
    const { whole } = this.axis;
    return direction < 0 ? this.view.start > whole.start : this.view.end < whole.end;
  }

  show(start: number, length = this.length): void {
    this.state.save(this.fit(start, length));
  }

  showAll(): void {
    this.state.save(undefined);
  }

  /** @param around The point that stays where it is. Default: the selection if it is in view, and else the middle. */
  zoomBy(factor: number, around?: number): void {
    const { axis, state, view, length } = this;
    const fixed = around ?? middleOf(state.selected && this.showsSelected ? state.selected : view);
    const wanted = Math.max(axis.shortest, axis.readable?.(length * factor, factor < 1) ?? length * factor);
    this.show(fixed - ((fixed - view.start) * wanted) / length, wanted);
  }

  /** Moves on by half of what is in view. */
  pan(direction: 1 | -1): void {
    const half = this.length / 2;
    this.show(this.view.start + direction * (this.axis.isDiscrete ? Math.ceil(half) : half));
  }

  /** The nearest view that lies within the whole, or nothing where that is the whole. */
  private fit(start: number, wanted: number): Span | undefined {
    const { whole, shortest, isDiscrete } = this.axis;
    const snap = isDiscrete ? Math.round : (value: number): number => value;
    const length = Math.max(shortest, snap(wanted));
    if (length >= lengthOf(whole) * (isDiscrete ? 1 : 1 - ROUNDING)) return undefined;
    const from = clamp(snap(start), whole.start, whole.end - length);
    return { start: from, end: from + length };
  }
}
