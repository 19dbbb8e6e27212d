import { recipeEdits, recipeIn, type Recipe } from '../../editing/importing/recipeText';
import { runImport, type ImportRequest } from '../../editing/importing/runImport';
import type { Note } from '../../import/imported';
import { previewOf, type Preview } from '../../import/preview';
import type { Edit } from '../../language/diagnostics';
import { readDocument } from '../../language/reading/document';
import { editBetween } from '../../language/syntax/edits';
import { InputError } from '../../model/errors';

/** A new instance's text, or the edits to the old one. */
export type ImportOutcome = { notes: Note[]; count: number } & ({ text: string } | { edits: Edit[] });

/** Nothing where cells are pasted outside `jobs`. */
export function importOutcomeOf(request: ImportRequest): ImportOutcome | undefined {
  const written = runImport(request);
  if (!written) return undefined;
  const { text, edits, notes, settled } = written;
  const { into } = request;
  return {
    notes,
    count: settled.jobs.times.length,
    ...(into === undefined ? { text } : { edits: edits ?? [editBetween(into, text)] }),
  };
}

/** It does all that the import would, so that what it shows cannot differ from what is written. */
export function previewImport(request: ImportRequest): Preview {
  const found = {};
  try {
    return previewOf(
      found,
      runImport(request, found) ??
        new InputError('changed', 'The cursor is no longer in "jobs". Paste again.'),
    );
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return previewOf(found, error);
  }
}

export function recipeOfText(text: string): Recipe | undefined {
  return recipeIn(readDocument(text));
}

export function editsForRecipe({ text, recipe }: { text: string; recipe: Recipe }): Edit[] {
  return recipeEdits(readDocument(text), recipe);
}
