import { editDistance } from '../../text/editDistance';
import { quote } from '../../text/printable';
import { replacing, type Fix, type Span } from '../diagnostics';
import { idLiteral } from '../syntax/edits';

const MOST_SUGGESTIONS = 3;
const LONGEST_COMPARED = 40;

export function idDistance(written: string, id: string): number {
  const [one, other] = [written, id].map((text) => text.toLowerCase().slice(0, LONGEST_COMPARED));
  return editDistance(one, other, Infinity);
}

/** The few ids that are most like a mistyped one, the nearest first. */
export function nearestIds(written: string, candidates: readonly string[]): string[] {
  return candidates
    .map((id) => ({ id, distance: idDistance(written, id) }))
    .sort((one, other) => one.distance - other.distance)
    .slice(0, MOST_SUGGESTIONS)
    .map(({ id }) => id);
}

/** Fixes that write the ids most like a mistyped one. */
export function suggestIds(
  span: Span,
  written: string,
  candidates: readonly string[],
  literalOf: (id: string) => string = idLiteral,
): Fix[] {
  return nearestIds(written, candidates).map((id) => replacing(span, literalOf(id), `Write ${quote(id)}`));
}
