import { STARTER_MARK, starterValues } from '../../instance/starterValues';
import type { Problem } from '../../model/problem';
import { formatValue } from '../../text/format';
import { finding, type Edit, type Finding, type Span } from '../diagnostics';
import type { Tokens } from '../syntax/tokens';
import type { Entries } from './entries';

/** The mark names its value, so that a change shows. Version 0.1.0 wrote it without one. */
const MARK = new RegExp(
  String.raw`^([ \t]*,?)([ \t]*//[ \t]*)(${STARTER_MARK}(?: (\d[\d.e+-]*))?(?::[ \t]*|[ \t]*$))`,
  'm',
);

/** An edit puts this one directly after its value, where the rest of the line may hold more. Formatting moves it past the comma. */
const INLINE_MARK = new RegExp(String.raw`^(,?)[ \t]*/\*[ \t]*${STARTER_MARK} (\d[\d.e+-]*)[ \t]*\*/`);

/** The mark that follows a value on its line, and the edit that takes it away. */
export function starterMarkAfter(text: string, { end }: Span): { value?: number; removal: Edit } | undefined {
  const line = /^.*/.exec(text.slice(end, end + 200))?.[0] ?? '';
  const inline = INLINE_MARK.exec(line);
  if (inline)
    return {
      value: Number(inline[2]),
      removal: { offset: end + inline[1].length, end: end + inline[0].length, text: '' },
    };
  const match = MARK.exec(line);
  if (!match) return undefined;
  const [whole, comma, opener, , value] = match;
  const isAlone = whole.length === line.length;
  return {
    value: value === undefined ? undefined : Number(value),
    removal: {
      offset: end + comma.length + (isAlone ? 0 : opener.length),
      end: end + whole.length,
      text: '',
    },
  };
}

/** The values that are marked as starter values, and that nobody has changed. */
export function startersIn(
  { text }: Tokens,
  entries: Entries,
  problem: Problem,
): { path: string; warning: Finding }[] {
  return [...entries.values()].flatMap(({ field: { path, label }, property: { value: node } }) => {
    const mark = node?.type === 'number' ? starterMarkAfter(text, node) : undefined;
    if (node?.type !== 'number' || !mark || node.value !== (mark.value ?? starterValues(problem)[path]))
      return [];
    const message = `${label} is still the starter value ${formatValue(node.value)}, which is made up. Write your own, or accept it by removing the mark.`;
    const fix = { title: `Accept ${formatValue(node.value)}`, edits: [mark.removal] };
    return [{ path, warning: finding('warning', node, { code: 'starter-value', message }, fix) }];
  });
}
