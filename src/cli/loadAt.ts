// Reads an instance as of a moment that the command line gives.

import { inFormat3 } from '../editing/validEdits';
import { presentOf } from '../editing/week/applyAction';
import { setNow } from '../editing/week/fieldEdits';
import { readMoment } from '../editing/week/typedTimes';
import { withPlaces, type Edit } from '../language/diagnostics';
import { readDocument, readFileBytes, type SlkDocument } from '../language/reading/document';
import { applyEdits } from '../language/syntax/edits';
import { InputError } from '../model/errors';
import { readBytes, tell } from './io';
import { UsageError } from './usage';

export interface LoadedAt {
  bytes: Uint8Array;
  /** The file's own text. */
  text: string;
  /** With the given `now`. */
  document: SlkDocument;
}

/** It prints the diagnostics, with their places in the file itself. An earlier format is read as format 3. */
export async function loadAt(file: string, now: string | undefined): Promise<LoadedAt> {
  const bytes = await readBytes(file);
  const given = readFileBytes(bytes);
  const edits = now === undefined || !given.isWellFormed ? [] : editsFor(given, now);
  const document = edits.length > 0 ? readDocument(applyEdits(given.text, edits)) : given;
  const diagnostics = document.diagnostics.map((found) => ({
    ...found,
    offset: offsetBefore(edits, found.offset),
  }));
  for (const diagnostic of withPlaces(given.text, diagnostics)) tell(file, diagnostic);
  return { bytes, text: given.text, document };
}

function editsFor(given: SlkDocument, now: string): Edit[] {
  const { document, withSwitch } = inFormat3(given);
  const times = { calendar: document.calendar?.calendar, timeUnit: document.settings?.timeUnit };
  // A calendar with a fault of its own says enough.
  if (document.entries.has('calendar') && !times.calendar) return withSwitch([]);
  try {
    const isNumber = /^\d+(?:\.\d+)?$/.test(now);
    const context = { problem: times, present: presentOf(document), clock: new Date() };
    return withSwitch(
      setNow(
        document,
        isNumber
          ? String(Number(now))
          : readMoment(now, context, { subject: '--now', edge: 'start' }).literal,
      ),
    );
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new UsageError(times.calendar ? error.message : `${error.message} A date needs a "calendar".`);
  }
}

/** Where an offset of the edited text was before the edits. */
function offsetBefore(edits: readonly Edit[], offset: number): number {
  let growth = 0;
  for (const edit of edits.toSorted((one, other) => one.offset - other.offset)) {
    if (offset < edit.offset + growth) break;
    if (offset < edit.offset + growth + edit.text.length) return edit.offset;
    growth += edit.text.length - (edit.end - edit.offset);
  }
  return offset - growth;
}
