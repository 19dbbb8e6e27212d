import { createScanner, ScanError, type JSONScanner } from 'jsonc-parser';
import { MAX_TOKEN } from '../../instance/limits';
import type { Span } from '../diagnostics';

const PUNCTUATION = '{}[]:,;=';
/** Also the no-break and zero-width spaces that come along with pasted text. */
const SPACE = /[\s\u200b]*/y;
/** A number or an unquoted word. `1/2` and `0:12` stay whole, to be reported whole. */
const WORD = new RegExp(
  String.raw`(?:[^\s\u200b{}[\]:,;="/]|/(?![/*])|(?<=\d):(?=\d)){1,${MAX_TOKEN + 1}}`,
  'y',
);
const STRING_START = new RegExp(String.raw`"(?:[^"\\\r\n]|\\[^]){0,${MAX_TOKEN + 1}}`, 'y');
const OTHER_QUOTES = /['‘][^'’\r\n]{0,200}['’]|[“„”][^"“”\r\n]{0,200}["“”]/y;
const REST_OF_LINE = /[^\r\n]*/y;

export interface Token extends Span {
  kind: '{' | '}' | '[' | ']' | ':' | ',' | ';' | '=' | 'string' | 'word' | 'comment' | 'end';
  /** A string's content, or else the token's text. */
  value: string;
  flaw?: 'quotes' | 'open-string' | 'escape' | 'open-comment' | 'hash-comment' | 'too-long';
}

/** Reads tokens at any offset. jsonc-parser scans strings and comments; what is not JSON is scanned here. */
export class Tokens {
  private readonly scanner: JSONScanner;

  constructor(readonly text: string) {
    this.scanner = createScanner(text);
  }

  /** The first token at or after an offset. */
  at(from: number): Token {
    const { text } = this;
    const offset = this.endOf(SPACE, from);
    const first = text[offset];
    if (offset >= text.length) return { kind: 'end', offset: text.length, end: text.length, value: '' };
    if (PUNCTUATION.includes(first))
      return { kind: first as Token['kind'], offset, end: offset + 1, value: first };
    const stringEnd = first === '"' ? this.endOf(STRING_START, offset) : offset;
    if (stringEnd - offset > MAX_TOKEN + 1) return this.raw('string', offset, stringEnd, 'too-long');
    if (first === '"' || text.startsWith('//', offset) || text.startsWith('/*', offset))
      return this.scan(offset);
    if (first === '#') return this.raw('comment', offset, this.endOf(REST_OF_LINE, offset), 'hash-comment');

    const quoted = this.endOf(OTHER_QUOTES, offset);
    if (quoted > offset)
      return {
        kind: 'string',
        offset,
        end: quoted,
        value: text.slice(offset + 1, quoted - 1),
        flaw: 'quotes',
      };
    const word = this.raw('word', offset, this.endOf(WORD, offset));
    if (word.value.length > MAX_TOKEN) return { ...word, flaw: 'too-long' };
    const lacksOpeningQuote =
      text[word.end] === '"' && /^\s*[:,}\]]/.test(text.slice(word.end + 1, word.end + 8));
    return lacksOpeningQuote ? { ...word, kind: 'string', end: word.end + 1, flaw: 'quotes' } : word;
  }

  /** The first token at or after an offset that is not a comment. */
  significantAt(from: number): Token {
    let token = this.at(from);
    while (token.kind === 'comment') token = this.at(token.end);
    return token;
  }

  commentsIn({ offset, end }: Span): Token[] {
    const comments: Token[] = [];
    if (!this.text.slice(offset, end).includes('/')) return comments;
    for (let token = this.at(offset); token.offset < end; token = this.at(token.end)) {
      if (token.kind === 'comment') comments.push(token);
    }
    return comments;
  }

  private scan(offset: number): Token {
    const { scanner } = this;
    scanner.setPosition(offset);
    scanner.scan();
    const end = Math.min(scanner.getPosition(), this.text.length);
    const error = scanner.getTokenError();
    if (this.text[offset] === '/')
      return this.raw('comment', offset, end, error === ScanError.None ? undefined : 'open-comment');
    // A tab inside quotes is not JSON, but it is clear what it means.
    const isSound = error === ScanError.None || error === ScanError.InvalidCharacter;
    const flaw = isSound ? undefined : error === ScanError.UnexpectedEndOfString ? 'open-string' : 'escape';
    return { kind: 'string', offset, end, value: scanner.getTokenValue(), flaw };
  }

  private raw(kind: Token['kind'], offset: number, end: number, flaw?: Token['flaw']): Token {
    return { kind, offset, end, value: this.text.slice(offset, end), flaw };
  }

  private endOf(pattern: RegExp, offset: number): number {
    pattern.lastIndex = offset;
    return pattern.test(this.text) ? pattern.lastIndex : offset;
  }
}

export function hasLineBreak(text: string, from: number, to: number): boolean {
  return /[\r\n]/.test(text.slice(from, to));
}
