import { readFileBytes, type SlkDocument } from '../language/reading/document';
import { diagnosticOf, hintsFromAnswer } from '../language/reading/hints';
import type { Answer } from '../model/answer';
import { InputError } from '../model/errors';
import type { Problem } from '../model/problem';
import { readBytes, tell } from './io';

/** Reads an instance and prints its diagnostics. */
export async function load(file: string): Promise<SlkDocument> {
  const document = readFileBytes(await readBytes(file));
  for (const diagnostic of document.diagnostics) tell(file, diagnostic);
  return document;
}

/** Solves, and prints what only solving can show. An overflow gives no answer. */
export function solveAndTell(
  file: string,
  document: SlkDocument,
  problem: Problem,
  solve: () => Answer,
): Answer | undefined {
  try {
    const answer = solve();
    for (const hint of hintsFromAnswer(document, problem, answer)) tell(file, hint);
    return answer;
  } catch (error) {
    if (!(error instanceof InputError) || !['overflow', 'past-calendar'].includes(error.code)) throw error;
    tell(file, diagnosticOf(document, error));
    return undefined;
  }
}
