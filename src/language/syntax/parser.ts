import { MAX_DEPTH, MAX_JOBS, MAX_KEYS, MAX_TOKEN, TOO_MANY_JOBS } from '../../instance/limits';
import { formatCount } from '../../text/format';
import { quote } from '../../text/printable';
import { finding, replacing, type Finding, type Span } from '../diagnostics';
import { Items } from './listItems';
import {
  badNumber,
  flawOf,
  inserting,
  missingComma,
  needsQuotes,
  syntaxError,
  unclosed,
  unexpected,
  wrongMark,
} from './syntaxFaults';
import { hasLineBreak, type Token, type Tokens } from './tokens';
import { textOf, type ListNode, type Node, type ObjectNode, type Property } from './tree';

const JSON_NUMBER = /^-?(?:(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][-+]?\d+)?|Infinity)$|^NaN$/;
const STARTS_AS_NUMBER = /^[-+−]?\.?\d/;
const MORE_DIGITS = /(?:,\d+){1,8}(?:\.\d+)?%?/y;
/** How far back to look for a line's start, so that a file on one line is not read again and again. */
const LONGEST_LINE = 400;
/** A plan may have a maintenance beside every job. */
const MAX_ITEMS = 2 * MAX_JOBS + 1;

/** Thrown past a limit, where reading on would take too long or too much memory, or make no sense. */
export class LimitPassed extends Error {
  readonly finding: Finding;

  constructor(span: Span, message: string, code = 'limit') {
    super(message);
    this.finding = finding('error', span, { code, message });
  }
}

/**
 * Parses JSON with comments, and gives a tree for any text. After a slip whose meaning is clear, such as a
 * missing comma, it goes on reporting. After one that leaves the structure in doubt, it reports no more.
 */
export class Parser {
  /** Whether the tree can be trusted to be what the user meant. */
  isSound = true;
  private token: Token;
  private previousEnd: number;
  private keyCount = 0;
  /** An inner object whose closing brace, by its indentation, belongs to an outer one. */
  private suspect: Span | undefined;

  constructor(
    private readonly tokens: Tokens,
    from: number,
    private readonly onFault: (fault: Finding) => void = () => {},
  ) {
    this.previousEnd = from;
    this.token = this.readFrom(from);
  }

  parseFile(): Node | undefined {
    const root = this.parseValue(0);
    if (this.token.kind !== 'end') {
      this.fail(
        syntaxError(
          this.token,
          'This stands after the closing brace of the instance. Remove it, or remove the "}" that closes too early.',
        ),
      );
    }
    return root;
  }

  parseValue(depth: number, inList = false): Node | undefined {
    const { token } = this;
    if (token.kind === '{' || token.kind === '[') {
      if (depth >= MAX_DEPTH)
        throw new LimitPassed(
          token,
          `Brackets nest more than ${MAX_DEPTH} levels deep here, which is the limit. An instance needs six.`,
        );
      return token.kind === '{' ? this.parseObject(depth + 1) : this.parseList(depth + 1);
    }
    if (token.kind === 'word') return this.parseWord(inList);
    if (token.kind !== 'string') return undefined;
    this.advance();
    return { type: 'string', offset: token.offset, end: token.end, value: token.value };
  }

  private parseWord(inList: boolean): Node {
    const { text } = this.tokens;
    const word = this.advance();
    const span = { offset: word.offset, end: word.end };
    const isNumeric = STARTS_AS_NUMBER.test(word.value);
    MORE_DIGITS.lastIndex = word.end;
    if (isNumeric && !inList && MORE_DIGITS.test(text)) this.jumpTo((span.end = MORE_DIGITS.lastIndex));
    // A unit or more words on the same line are part of the same slip.
    while (this.token.kind === 'word' && !(isNumeric && inList && STARTS_AS_NUMBER.test(this.token.value))) {
      if (hasLineBreak(text, span.end, this.token.offset) || this.isAtKey()) break;
      span.end = this.advance().end;
    }
    // In a list, the 0 of 0,05 has been read as an item already.
    if (inList && /^0\d/.test(word.value))
      span.offset -= /\d+,$/.exec(text.slice(Math.max(0, word.offset - 20), word.offset))?.[0].length ?? 0;

    const written = textOf(text, span);
    if (JSON_NUMBER.test(written))
      return { type: 'number', offset: span.offset, end: span.end, value: Number(written) };
    if (/^(?:true|false|null)$/.test(written)) return { type: 'literal', ...span };
    this.report(isNumeric ? badNumber(span, written) : needsQuotes({ ...word, ...span, value: written }));
    return { type: 'broken', offset: word.offset, end: span.end };
  }

  private parseObject(depth: number): ObjectNode {
    const opener = this.advance();
    const properties: Property[] = [];
    for (let { kind } = this.token; kind !== '}' && kind !== ']' && kind !== 'end'; { kind } = this.token) {
      if (couldBeKey(this.token)) {
        const property = this.parseProperty(depth);
        properties.push(property);
        this.separate(property);
      } else this.skipStray(depth, 'a key in double quotes');
    }
    if (depth > 1 && this.token.kind === '}' && this.isOutdented(opener)) this.suspect ??= opener;
    return { type: 'object', offset: opener.offset, end: this.close(opener, '}'), properties };
  }

  private parseProperty(depth: number): Property {
    if (++this.keyCount > MAX_KEYS) {
      throw new LimitPassed(
        this.token,
        `There are more than ${formatCount(MAX_KEYS)} keys, which is the limit. List the jobs in "jobs": [ … ].`,
      );
    }
    const name = this.advance();
    const key = { offset: name.offset, end: name.end, name: name.value };
    const property: Property = { offset: key.offset, end: key.end, key };
    if (this.token.kind !== ':' && this.token.kind !== '=') {
      const message = `Expected ":" and a value after ${quote(key.name)}. Check its quotes, or add the colon.`;
      this.fail(syntaxError(key, message, inserting(key.end, ':', 'Add the missing colon')));
      return property;
    }
    if (name.kind === 'word') this.report(needsQuotes(name));
    else if (this.token.kind === '=') this.report(wrongMark(this.token, ':'));
    property.afterColon = this.advance().end;
    property.value = this.isAtKey() ? undefined : this.parseValue(depth);
    property.end = property.value?.end ?? property.afterColon;
    if (!property.value)
      this.fail(
        syntaxError(
          key,
          `${quote(key.name)} has no value, or its "{" is missing. Write one after the colon.`,
        ),
      );
    return property;
  }

  private parseList(depth: number): ListNode {
    const opener = this.advance();
    const items = new Items();
    const keysOutside = this.keyCount;
    while (!['}', ']', 'end'].includes(this.token.kind) && !this.isAtKey()) {
      this.takePlainRuns(items, opener);
      const item = this.isAtKey() ? undefined : this.parseValue(depth, true);
      if (item) {
        const value = item.type === 'number' && item.value >= 0 ? item.value : NaN;
        items.add(item.offset, value, item.type === 'string' ? item.value : undefined);
        this.separate(item);
      } else if (',;:='.includes(this.token.kind)) this.skipStray(depth, 'a value');
      this.keyCount = keysOutside;
    }
    return { type: 'list', offset: opener.offset, end: this.close(opener, ']'), items };
  }

  private takePlainRuns(items: Items, opener: Span): void {
    let from = this.token.offset;
    for (;;) {
      if (items.count > MAX_ITEMS) throw new LimitPassed(opener, TOO_MANY_JOBS);
      const to = items.addPlainRun(this.tokens.text, from);
      if (to === from) break;
      from = to;
    }
    if (from > this.token.offset) this.jumpTo(from);
  }

  /** Takes the comma after a value, or reports that it is missing. */
  private separate(value: Span): void {
    const { kind, offset } = this.token;
    if (kind === ';') this.report(wrongMark(this.token, ','));
    if (kind === ',' || kind === ';') this.advance();
    else if (kind === 'string' || kind === 'word' || kind === '{' || kind === '[') {
      // Text that touches the value before it comes from a misplaced quote, which shifts all the rest.
      const touches = offset === value.end && /^"[^"{[]/.test(this.tokens.text.slice(offset - 1, offset + 1));
      if (touches)
        this.fail(
          syntaxError(
            value,
            'This text ends at the wrong quote. Close it with ", or write \\" for a quote inside it.',
          ),
        );
      else this.report(missingComma(value));
    }
  }

  private skipStray(depth: number, wanted: string): void {
    const { token } = this;
    if (token.kind === ',')
      this.report(
        syntaxError(
          token,
          'No value stands before this comma. Remove it, or add the value.',
          replacing(token, '', 'Remove the comma'),
        ),
      );
    else this.fail(unexpected(token, wanted));
    if (!this.parseValue(depth)) this.advance();
  }

  /** @returns Where the object or list ends. */
  private close(opener: Span, closer: '}' | ']'): number {
    if (this.token.kind === closer) return this.advance().end;
    this.fail(
      this.token.kind === 'end' && closer === '}'
        ? unclosed(this.suspect ?? opener, closer)
        : unclosed(opener, closer),
    );
    return this.token.offset;
  }

  private isAtKey(): boolean {
    return couldBeKey(this.token) && this.tokens.significantAt(this.token.end).kind === ':';
  }

  private isOutdented(opener: Span): boolean {
    const { text } = this.tokens;
    if (this.suspect || !hasLineBreak(text, this.previousEnd, this.token.offset)) return false;
    return indentAt(text, this.token.offset).length < indentAt(text, opener.offset).length;
  }

  private advance(): Token {
    const taken = this.token;
    if (taken.flaw === 'too-long') {
      throw new LimitPassed(
        taken,
        `This value has more than ${formatCount(MAX_TOKEN)} characters, which is the limit. Shorten it, or check its quotes.`,
      );
    }
    if (taken.flaw === 'open-string') this.fail(flawOf(taken));
    else if (taken.flaw) this.report(flawOf(taken));
    this.jumpTo(taken.end);
    return taken;
  }

  private jumpTo(offset: number): void {
    this.previousEnd = offset;
    this.token = this.readFrom(offset);
  }

  private readFrom(offset: number): Token {
    let token = this.tokens.at(offset);
    for (; token.kind === 'comment'; token = this.tokens.at(token.end)) {
      if (token.flaw === 'open-comment') this.fail(flawOf(token));
      else if (token.flaw) this.report(flawOf(token));
    }
    return token;
  }

  private report(fault: Finding): void {
    if (this.isSound) this.onFault(fault);
  }

  private fail(fault: Finding): void {
    this.report(fault);
    this.isSound = false;
  }
}

function couldBeKey({ kind, value }: Token): boolean {
  return kind === 'string' || (kind === 'word' && !STARTS_AS_NUMBER.test(value));
}

/** The white space that the line of an offset begins with. */
export function indentAt(text: string, offset: number): string {
  let start = offset;
  while (start > Math.max(0, offset - LONGEST_LINE) && text[start - 1] !== '\n' && text[start - 1] !== '\r')
    start--;
  return /^[ \t]*/.exec(text.slice(start, offset))?.[0] ?? '';
}

/** Parses one item of a list again. Its faults have been reported already. */
export function itemAt(tokens: Tokens, list: ListNode, index: number): Node {
  const offset = list.items.starts[index];
  return new Parser(tokens, offset).parseValue(0, true) ?? { type: 'broken', offset, end: offset };
}
