import { quote } from '../text/printable';
import { TABLE_OPTIONS, type Choices } from './choices';

type Rule = [pattern: RegExp, wanted: string];

const COUNT: Rule = [/^[1-9]\d*$/, 'a whole number from 1'];
const rowsOr = (words: string): Rule => [
  new RegExp(`^(?: *(?:c?[1-9]\\d*(?:-c?[1-9]\\d*)?|${words}) *(?:,|$))+$`),
  'rows such as 4,7,20-22',
];
const RULES: Partial<Record<keyof Choices, Rule>> = {
  instance: COUNT,
  machines: COUNT,
  ranks: COUNT,
  skip: rowsOr('doubtful|unreadable'),
  keep: rowsOr('doubtful|all'),
  separator: [/^(?:[^"\r\n\ufeff\p{L}\p{N}\u{10000}-\u{10ffff}]|tab|space)$/u, 'one sign, tab or space'],
  quotes: [/^(?:group|text)$/, 'group or text'],
  layout: [/^(?:down|across|cells)$/, 'down, across or cells'],
  header: [/^(?:[1-9]\d*|none)$/, 'the number of a row, or none'],
  hidden: [/^(?:skip|keep)$/, 'skip or keep'],
  repeats: [/^(?:alternatives|jobs)$/, 'alternatives or jobs'],
  on: [/\S/, 'two columns, such as Product=Item'],
  ...Object.fromEntries(TABLE_OPTIONS.map((option) => [option, [/[^\s#]/, 'a file, FILE#SHEET or #SHEET']])),
  decimal: [/^(?:point|comma)$/, 'point or comma'],
  dates: [/^(?:dmy|mdy|numbers)$/, 'dmy or mdy'],
  clock: [/^(?:h:mm|m:ss)$/, 'h:mm or m:ss'],
  unit: [/^(?:s|min|h)$/, 's, min or h'],
  maintenance: [/\S/, 'the text that marks a maintenance'],
};

/** What is wrong with the first choice that no file could make sense of. */
export function faultIn(choices: Choices): string | undefined {
  for (const [name, [pattern, wanted]] of Object.entries(RULES)) {
    const value = choices[name as keyof Choices];
    if (typeof value === 'string' && !pattern.test(value))
      return `--${name} is ${quote(value)}. Give ${wanted}.`;
  }
  return undefined;
}
