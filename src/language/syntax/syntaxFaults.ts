// The wording and the fixes for text that is not JSON.

import { formatList, formatValue } from '../../text/format';
import { meaningsOf } from '../../text/numberSpellings';
import { shorten } from '../../text/printable';
import { finding, replacing, type Finding, type Fix, type Span } from '../diagnostics';
import type { Token } from './tokens';

export function syntaxError(span: Span, message: string, ...fixes: Fix[]): Finding {
  return finding('error', span, { code: 'syntax', message }, ...fixes);
}

export function inserting(offset: number, text: string, title: string): Fix {
  return replacing({ offset, end: offset }, text, title);
}

export function flawOf(token: Token): Finding {
  switch (token.flaw) {
    case 'open-string':
      return syntaxError(token, 'This text has no closing quote. End it with " on the same line.');
    case 'open-comment':
      return syntaxError(
        { offset: token.offset, end: token.offset + 2 },
        'This comment is never closed. End it with */.',
      );
    case 'escape':
      return syntaxError(
        token,
        'A backslash in this text starts no valid escape. Write \\\\ for a backslash.',
      );
    case 'hash-comment':
      return syntaxError(
        token,
        'A comment starts with //, not #.',
        replacing({ offset: token.offset, end: token.offset + 1 }, '//'),
      );
    default:
      return needsQuotes(token);
  }
}

export function needsQuotes(token: Token): Finding {
  const quoted = JSON.stringify(token.value);
  return syntaxError(
    token,
    `Text and keys need straight double quotes. Write ${shorten(quoted)}.`,
    replacing(token, quoted, 'Use double quotes'),
  );
}

export function missingComma(after: Span): Finding {
  const span = { offset: Math.max(after.offset, after.end - 1), end: after.end };
  const fault = { code: 'missing-comma', message: 'A comma is missing after this value. Add one.' };
  return finding('error', span, fault, inserting(after.end, ',', 'Add the missing comma'));
}

export function wrongMark(token: Token, right: string): Finding {
  return syntaxError(
    token,
    `Write "${right}" here, not "${token.value}".`,
    replacing(token, right, `Write "${right}"`),
  );
}

export function unexpected(token: Token, wanted: string): Finding {
  const found =
    token.kind === 'end'
      ? 'the file ends'
      : `there is ${token.kind === 'string' ? `"${shorten(token.value)}"` : shorten(token.value)}`;
  return syntaxError(
    token,
    `Expected ${wanted}, but ${found}. Check the brackets, quotes and commas up to here.`,
  );
}

export function unclosed(opener: Span, closer: '}' | ']'): Finding {
  return syntaxError(
    { offset: opener.offset, end: opener.offset + 1 },
    `This bracket is never closed. Add "${closer}" where its content ends.`,
  );
}

/** Says how to write something that was meant as a number. */
export function badNumber(span: Span, written: string): Finding {
  const percent = written.endsWith('%') ? meaningsOf(written.slice(0, -1)).map((value) => value / 100) : [];
  const withoutUnit = /^[\d.]+(?=\s*\p{L}+$)/u.exec(written)?.[0] ?? written;
  const meanings = (percent.length > 0 ? percent : meaningsOf(withoutUnit)).map((value) =>
    formatValue(value, 15),
  );
  const remedy =
    meanings.length > 0 ? formatList(meanings, 'or') : 'digits with a decimal point, such as 12.5';
  const hasComma = written.includes(',');
  const fault = {
    code: hasComma ? 'decimal-comma' : 'bad-number',
    message: `${shorten(written)} ${hasComma ? 'has a comma, but a number takes only a decimal point' : 'is not a plain number'}. Write ${remedy}.`,
  };
  return finding('error', span, fault, ...meanings.map((meaning) => replacing(span, meaning)));
}
