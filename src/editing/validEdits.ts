// Edits that must leave a file valid, and the switch to format 3 that many of them need.

import type { Edit } from '../language/diagnostics';
import { readDocument, type SlkDocument } from '../language/reading/document';
import { toFormat } from '../language/reading/source';
import { applyEdits } from '../language/syntax/edits';
import { InputError } from '../model/errors';
import { isValid, type ValidDocument } from './week/fieldEdits';

/** Keys that were ignored would count there, and a schedule might no longer be the one that was chosen. */
export function keepsMeaningInFormat3({ format, diagnostics }: SlkDocument): boolean {
  return format === 3 || diagnostics.every(({ code }) => code !== 'unknown-key' && code !== 'not-modelled');
}

/** @returns The document in format 3, and what turns edits of that into edits of the given one. */
export function inFormat3(given: SlkDocument): { document: SlkDocument; withSwitch(edits: Edit[]): Edit[] } {
  if (given.format === 3 || !given.root) return { document: given, withSwitch: (edits) => edits };
  const [change] = toFormat(given.tokens, given.root, 3).edits;
  const growth = change.text.length - (change.end - change.offset);
  const back = (offset: number): number => (offset > change.offset ? offset - growth : offset);
  return {
    document: readDocument(applyEdits(given.text, [change])),
    withSwitch: (edits) => [
      change,
      ...edits.map(({ offset, end, text }) => ({ offset: back(offset), end: back(end), text })),
    ],
  };
}

export function edited(document: SlkDocument, edits: readonly Edit[]): ValidDocument {
  const changed = readDocument(applyEdits(document.text, edits));
  requireValid(changed, 'That would leave the file with an error.');
  return changed;
}

export function requireValid(document: SlkDocument, lead: string): asserts document is ValidDocument {
  if (isValid(document)) return;
  const error = document.diagnostics.find(({ severity }) => severity === 'error');
  throw new InputError(error?.code ?? 'invalid', `${lead} ${error?.message ?? ''}`);
}

/** @throws InputError where the switch would make keys count that have been ignored. */
export function validInFormat3(given: SlkDocument): ValidDocument {
  const { document } = inFormat3(given);
  if (!keepsMeaningInFormat3(given))
    throw new InputError(
      'not-modelled',
      'This needs format 3, in which keys would count that are now ignored. Mend the file’s warnings first.',
    );
  requireValid(document, 'This needs format 3, in which the file has an error.');
  return document;
}
