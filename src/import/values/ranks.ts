import { MOST_URGENT, RANK_WORDS, simplify } from '../vocabulary';

/** High, medium and low are 1, 2 and 3, and "urgent" goes before them. */
export function rankNamed(word: string): number | undefined {
  const name = simplify(word);
  const rank = RANK_WORDS.findIndex((pattern) => pattern.test(name)) + 1;
  return rank > 0 ? rank : MOST_URGENT.test(name) ? 0 : undefined;
}
