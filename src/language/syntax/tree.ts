import type { Span } from '../diagnostics';
import type { Items } from './listItems';

export interface ObjectNode extends Span {
  type: 'object';
  properties: Property[];
}

export interface Property extends Span {
  key: Span & { name: string };
  /** Where the colon ends. Absent, like the value, in half-typed text. */
  afterColon?: number;
  value?: Node;
}

/** A list keeps no node for each item: one is parsed again when it is wanted. */
export interface ListNode extends Span {
  type: 'list';
  items: Items;
}

export type ScalarNode = Span &
  (
    | { type: 'number'; value: number }
    | { type: 'string'; value: string }
    /** `true`, `false` or `null`. */
    | { type: 'literal' }
    /** Already reported as a syntax error. */
    | { type: 'broken' }
  );

export type Node = ObjectNode | ListNode | ScalarNode;

export function contains({ offset, end }: Span, at: number): boolean {
  return offset <= at && at <= end;
}

export function textOf(text: string, { offset, end }: Span): string {
  return text.slice(offset, end);
}
