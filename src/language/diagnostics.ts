import type { Fault } from '../instance/rules';
import { formatCount } from '../text/format';

const MOST_DIAGNOSTICS = 100;

/** A range of the text, in UTF-16 code units. */
export interface Span {
  offset: number;
  end: number;
}

export interface Edit extends Span {
  text: string;
}

export interface Fix {
  title: string;
  edits: Edit[];
}

export type Severity = 'error' | 'warning' | 'hint';

export interface Finding extends Span, Pick<Fault, 'code' | 'message'> {
  severity: Severity;
  fixes: Fix[];
}

export interface Diagnostic extends Finding {
  /** From 1. */
  line: number;
  /** From 1. */
  column: number;
}

export function replacing({ offset, end }: Span, text: string, title = `Write ${text}`): Fix {
  return { title, edits: [{ offset, end, text }] };
}

export function finding(
  severity: Severity,
  { offset, end }: Span,
  { code, message, suggestions = [] }: Fault,
  ...fixes: Fix[]
): Finding {
  const offered = suggestions.map((text) => replacing({ offset, end }, text));
  return { severity, code, message, offset, end, fixes: [...offered, ...fixes] };
}

/** Collects findings up to a cap, errors first, and counts the rest. */
export class Findings {
  private readonly errors: Finding[] = [];
  private readonly others: Finding[] = [];
  private count = 0;

  constructor(private readonly most = MOST_DIAGNOSTICS) {}

  get hasErrors(): boolean {
    return this.errors.length > 0;
  }

  /** Whether further errors are only counted, so that fixes for them would be wasted. */
  get isFull(): boolean {
    return this.errors.length >= this.most;
  }

  add(found: Finding): void {
    const kept = found.severity === 'error' ? this.errors : this.others;
    if (kept.length < this.most) kept.push(found);
    this.count++;
  }

  error(span: Span, fault: Fault, ...fixes: Fix[]): void {
    this.add(finding('error', span, fault, ...fixes));
  }

  warn(span: Span, fault: Fault, ...fixes: Fix[]): void {
    this.add(finding('warning', span, fault, ...fixes));
  }

  /** Adds an error for each of possibly very many things, without wording those past the cap. */
  errorsFor<Item>(items: readonly Item[], report: (item: Item) => void): void {
    items.slice(0, this.most).forEach(report);
    this.count += Math.max(0, items.length - this.most);
  }

  toDiagnostics(text: string): Diagnostic[] {
    const shown = [...this.errors, ...this.others]
      .slice(0, this.most)
      .sort((one, other) => one.offset - other.offset);
    const rest = this.count - shown.length;
    if (rest > 0) {
      const message = `${formatCount(rest, 'more problem')} not shown. Fix the first ${this.most} to see more.`;
      shown.push(finding('warning', shown[shown.length - 1], { code: 'more-problems', message }));
    }
    return withPlaces(text, shown);
  }
}

/** Adds lines and columns to findings that are in text order. */
export function withPlaces(text: string, findings: readonly Finding[]): Diagnostic[] {
  const lineBreak = /\r\n?|\n/g;
  let line = 1;
  let lineStart = 0;
  return findings.map((found) => {
    lineBreak.lastIndex = lineStart;
    while (lineBreak.test(text) && lineBreak.lastIndex <= found.offset) {
      line++;
      lineStart = lineBreak.lastIndex;
    }
    return { ...found, line, column: found.offset - lineStart + 1 };
  });
}
