// A condition on a row, such as `Status != Done` or `[Done] < [Ordered]`.

import { InputError } from '../../model/errors';
import { quote } from '../../text/printable';
import { bracketed, bracketEnd, unquoted } from './references';

const OPERATOR = /!=|<>|<=|>=|==|[=<>≠≤≥]/;
const SPELLINGS: Record<string, Operator | undefined> = {
  '<>': '!=',
  '≠': '!=',
  '==': '=',
  '≤': '<=',
  '≥': '>=',
};

export type Operator = '=' | '!=' | '<' | '<=' | '>' | '>=';

export interface Condition {
  column: string;
  operator: Operator;
  /** The empty text stands for a blank cell. */
  value: string;
  /** The value names a second column. */
  isColumn: boolean;
}

/** @throws InputError */
export function parseCondition(written: string): Condition {
  const text = written.trim();
  const nameEnd = text.startsWith('[') ? (bracketEnd(text, 0) ?? 0) : 0;
  const match = OPERATOR.exec(text.slice(nameEnd));
  const at = nameEnd + (match?.index ?? 0);
  const [left, right] = [text.slice(0, at).trim(), text.slice(at + (match?.[0].length ?? 0)).trim()];
  if (!match || left === '' || /^[=<>]/.test(right))
    throw new InputError(
      'bad-choice',
      `--where is ${quote(written)}. Give a column, one of = != < <= > >=, and a value, such as "Status != Done".`,
    );
  const isColumn = inBrackets(right) !== undefined;
  return {
    column: inBrackets(left) ?? left,
    operator: SPELLINGS[match[0]] ?? (match[0] as Operator),
    value: inBrackets(right) ?? unquoted(right),
    isColumn,
  };
}

function inBrackets(text: string): string | undefined {
  return text.startsWith('[') && bracketEnd(text, 0) === text.length ? text.slice(1, -1) : undefined;
}

export function writeCondition({ column, operator, value, isColumn }: Condition): string {
  const needsQuotes = /^$|^[\s"'[=<>]|\s$/.test(value);
  return `${bracketed(column)} ${operator} ${isColumn ? `[${value}]` : needsQuotes ? `"${value}"` : value}`;
}
