// Changes a few items of a list where they stand.

import type { Edit } from '../diagnostics';
import { removals } from './edits';
import { itemAt } from './parser';
import type { Tokens } from './tokens';
import type { ListNode } from './tree';

/**
 * The edits that take the fewest items out of a list and put others in. Nothing where that would be more than `most` items.
 * @param before The list's items, spelt as in `after`.
 */
export function editItems(
  tokens: Tokens,
  list: ListNode,
  before: readonly string[],
  after: readonly string[],
  most: number,
): Edit[] | undefined {
  const kept = commonItems(before, after, most);
  if (!kept || kept.length === 0) return undefined;
  const stays = new Set(kept.map(([old]) => old));
  const gone = [...before.keys()].filter((item) => !stays.has(item));
  const insertion = (offset: number, text: string): Edit[] =>
    text === '' ? [] : [{ offset, end: offset, text }];
  const leading = after.slice(0, kept[0][1]).map((item) => `${item}, `);
  const added = kept.flatMap(([old, place], index) => {
    const following = after.slice(place + 1, kept.at(index + 1)?.[1]);
    return following.length > 0
      ? insertion(itemAt(tokens, list, old).end, following.map((item) => `, ${item}`).join(''))
      : [];
  });
  return [
    ...insertion(itemAt(tokens, list, kept[0][0]).offset, leading.join('')),
    ...added,
    ...removals(
      tokens,
      gone.map((item) => itemAt(tokens, list, item)),
    ),
  ];
}

interface Path {
  /** How many items of the old list it has passed. */
  passed: number;
  /** Its last run of equal items starts here in the old list. */
  runFrom: number;
  offset: number;
  previous?: Path;
}

/** The places of a longest common subsequence in both lists, by Myers's algorithm (1986). */
function commonItems(
  before: readonly string[],
  after: readonly string[],
  mostEdits: number,
): [old: number, place: number][] | undefined {
  // By the difference of the places in the two lists: the path that gets furthest with so many edits.
  const furthest = new Map<number, Path>();
  for (let edits = 0; edits <= mostEdits; edits++) {
    for (let offset = -edits; offset <= edits; offset += 2) {
      const [adding, dropping] = [furthest.get(offset + 1), furthest.get(offset - 1)];
      const previous = dropping && (!adding || dropping.passed >= adding.passed) ? dropping : adding;
      const runFrom = previous ? previous.passed + Number(previous === dropping) : 0;
      let passed = runFrom;
      while (passed < before.length && before[passed] === after[passed - offset]) passed++;
      const path = { passed, runFrom, offset, previous };
      furthest.set(offset, path);
      if (passed >= before.length && passed - offset >= after.length) return pairsOf(path);
    }
  }
  return undefined;
}

function pairsOf(last: Path): [number, number][] {
  const pairs: [number, number][] = [];
  for (let path: Path | undefined = last; path; path = path.previous)
    for (let old = path.passed - 1; old >= path.runFrom; old--) pairs.push([old, old - path.offset]);
  return pairs.reverse();
}
