// The formula for a job's time. It is parsed into a tree of sums, products and three functions, and is never run as code.

import type { Span } from '../../language/diagnostics';
import { InputError } from '../../model/errors';
import { formatCount } from '../../text/format';
import { quote } from '../../text/printable';
import { tidy } from '../../text/timeUnits';
import { bracketed, bracketEnd } from './references';

const LONGEST = 2000;
const DEEPEST = 50;
const NUMBER = /(?:\d+\.?\d*|\.\d+)(?![\p{L}\p{N}_])/uy;
const NAME = /[\p{L}\p{N}_][\p{L}\p{M}\p{N}_.]*/uy;
const SIGNS: Record<string, string | undefined> = { '×': '*', '·': '*', '÷': '/', '−': '-', ';': ',' };

const FUNCTIONS = {
  // 0.3 / 0.1 must not become 4 batches by a rounding error.
  ceil: ([value]: number[]): number => Math.ceil(tidy(value)),
  min: (values: number[]): number => Math.min(...values),
  max: (values: number[]): number => Math.max(...values),
};
type FunctionName = keyof typeof FUNCTIONS;

/** A column, as the formula names it. */
export interface Reference extends Span {
  name: string;
}

type Term =
  | { kind: 'number'; value: number }
  | { kind: 'column'; reference: number }
  | { kind: 'call'; name: FunctionName; terms: Term[] }
  | { kind: 'chain'; first: Term; rest: { operator: string; term: Term; text: string }[] };

export interface Formula {
  text: string;
  references: Reference[];
  /** A number in it may convert between units. */
  hasNumbers: boolean;
  root: Term;
}

/** @throws InputError that names the place. */
export function parseFormula(text: string): Formula {
  if (text.length > LONGEST)
    throw new InputError(
      'bad-choice',
      `--time is longer than the limit of ${formatCount(LONGEST)} characters. Shorten it.`,
    );
  return new FormulaParser(text).parse();
}

class FormulaParser {
  private at = 0;
  private readonly references: Reference[] = [];
  private hasNumbers = false;

  constructor(private readonly text: string) {}

  parse(): Formula {
    // A spreadsheet's formula begins so.
    this.accept('=');
    const root = this.sum(0);
    if (this.peek() !== '')
      this.fail(
        'Write + - * or / there. A heading with spaces or signs stands in [ ], and a decimal has a point',
      );
    return { text: this.text, references: this.references, hasNumbers: this.hasNumbers, root };
  }

  private sum(depth: number): Term {
    return this.chain('+-', () => this.chain('*/', () => this.operand(depth)));
  }

  private chain(operators: string, next: () => Term): Term {
    const first = next();
    const rest = [];
    for (let operator; (operator = this.accept(operators));) {
      const from = this.at;
      rest.push({ operator, term: next(), text: this.text.slice(from, this.at).trim() });
    }
    return rest.length > 0 ? { kind: 'chain', first, rest } : first;
  }

  private operand(depth: number): Term {
    if (depth > DEEPEST) this.fail(`Use at most ${DEEPEST} brackets or signs inside each other`);
    const sign = this.accept('+-');
    if (sign)
      return {
        kind: 'chain',
        first: { kind: 'number', value: 0 },
        rest: [{ operator: sign, term: this.operand(depth + 1), text: '' }],
      };
    if (this.accept('(')) return this.closed(this.sum(depth + 1));
    const offset = this.at;
    if (this.peek() === '[') {
      this.at = bracketEnd(this.text, offset) ?? this.fail('Close that [ with a ]');
      return this.column(this.text.slice(offset + 1, this.at - 1), offset, this.at);
    }
    const digits = this.match(NUMBER);
    if (digits) {
      this.hasNumbers = true;
      return { kind: 'number', value: Number(digits) };
    }
    const name = this.match(NAME) ?? this.fail('Write a column or a number there');
    const end = this.at;
    if (!this.accept('(')) return this.column(name, offset, end);
    return this.call(name.toLowerCase(), offset, depth);
  }

  private call(name: string, offset: number, depth: number): Term {
    if (!Object.hasOwn(FUNCTIONS, name)) {
      this.at = offset;
      this.fail('The functions are ceil, min and max. A heading with brackets stands in [ ]');
    }
    const terms = [this.sum(depth + 1)];
    while (name !== 'ceil' && this.accept(',')) terms.push(this.sum(depth + 1));
    return this.closed({ kind: 'call', name: name as FunctionName, terms });
  }

  private column(name: string, offset: number, end: number): Term {
    return { kind: 'column', reference: this.references.push({ name, offset, end }) - 1 };
  }

  private closed(term: Term): Term {
    return this.accept(')') ? term : this.fail('Write ) there. A heading with spaces stands in [ ]');
  }

  /** The next sign, behind any spaces. */
  private peek(): string {
    while (/\s/.test(this.text.charAt(this.at))) this.at++;
    const sign = this.text.charAt(this.at);
    return SIGNS[sign] ?? sign;
  }

  private accept(signs: string): string | undefined {
    const sign = this.peek();
    if (sign === '' || !signs.includes(sign)) return undefined;
    this.at++;
    return sign;
  }

  private match(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.at;
    const found = pattern.exec(this.text)?.[0];
    this.at += found?.length ?? 0;
    return found;
  }

  private fail(remedy: string): never {
    const rest = this.text.slice(this.at);
    const place =
      rest === '' ? 'ends too early' : `cannot be read from character ${this.at + 1} on, at ${quote(rest)}`;
    throw new InputError('bad-choice', `--time is ${quote(this.text)}, which ${place}. ${remedy}.`);
  }
}

/**
 * @param values Of the formula's references.
 * @param onZero Is told each divisor that is 0, as it is written.
 */
export function evaluate(
  { root }: Formula,
  values: readonly number[],
  onZero: (divisor: string) => void,
): number {
  const valueOf = (term: Term): number => {
    if (term.kind === 'number') return term.value;
    if (term.kind === 'column') return values[term.reference];
    if (term.kind === 'call') return FUNCTIONS[term.name](term.terms.map(valueOf));
    let result = valueOf(term.first);
    for (const { operator, term: next, text } of term.rest) {
      const value = valueOf(next);
      if (operator === '/' && value === 0) onZero(text);
      if (operator === '*') result *= value;
      else if (operator === '/') result /= value;
      else result = sumOf(result, operator === '+' ? value : -value);
    }
    return result;
  };
  return tidy(valueOf(root));
}

/** 0.3 − 0.1 − 0.2 is 0, and not a little below it. */
function sumOf(one: number, other: number): number {
  return Math.abs(one + other) < 1e-14 * Math.abs(one) ? 0 : one + other;
}

/** The formula's text with other names for its columns. */
export function withReferences({ text, references }: Formula, nameOf: (reference: number) => string): string {
  return references.reduceRight(
    (result, { offset, end }, index) =>
      result.slice(0, offset) + bracketed(nameOf(index)) + result.slice(end),
    text,
  );
}
