import { pasteJobs } from '../../editing/paste';
import { faultIn } from '../../import/choiceRules';
import type { Choices } from '../../import/choices';
import type { Note } from '../../import/imported';
import { importJobs } from '../../import/importJobs';
import type { SourceFacts } from '../../import/openSource';
import { previewOf, type Preview } from '../../import/preview';
import type { Findings } from '../../import/readOrders';
import { replaceJobs } from '../../import/writing/intoInstance';
import { refuseIfTooLarge } from '../../import/writing/jobLiterals';
import { newInstance } from '../../import/writing/newInstance';
import type { Settled } from '../../import/writing/settle';
import type { Edit, Span } from '../../language/diagnostics';
import { readDocument } from '../../language/reading/document';
import { applyEdits } from '../../language/syntax/edits';
import { InputError } from '../../model/errors';

export type ImportSource = { fileName: string; bytes: Uint8Array } | { pasted: string; selection: Span };

export interface ImportRequest {
  source: ImportSource;
  choices: Choices;
  /** The text of the instance that takes the jobs. Without it they make a new one. */
  into?: string;
}

/** A new instance's text, or the edits to the old one. */
type Written = { notes: Note[] } & ({ text: string } | { edits: Edit[] });
export type ImportOutcome = Written & { count: number };

async function write(
  { source, choices, into }: ImportRequest,
  found: Findings & SourceFacts,
): Promise<(Written & { settled: Settled }) | undefined> {
  const fault = faultIn(choices);
  if (fault) throw new InputError('bad-choice', fault);
  if ('pasted' in source) {
    const change = pasteJobs(readDocument(into ?? ''), source.selection, source.pasted, choices, found);
    if (change) refuseIfTooLarge(applyEdits(into ?? '', change.edits));
    return change;
  }
  const imported = importJobs(source.fileName, source.bytes, choices, found);
  return into === undefined
    ? newInstance(imported, choices)
    : replaceJobs(readDocument(into), imported, choices);
}

/** Nothing where cells are pasted outside `jobs`. */
export async function runImport(request: ImportRequest): Promise<ImportOutcome | undefined> {
  const written = await write(request, {});
  if (!written) return undefined;
  const { settled, ...rest } = written;
  return { ...rest, count: settled.jobs.times.length };
}

/** It does all that the import would, so that what it shows cannot differ from what is written. */
export async function previewImport(request: ImportRequest): Promise<Preview> {
  const found = {};
  try {
    return previewOf(
      found,
      (await write(request, found)) ??
        new InputError('changed', 'The cursor is no longer in "jobs". Paste again.'),
    );
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return previewOf(found, error);
  }
}
