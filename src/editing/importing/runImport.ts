// A whole import, as the command line and the editor both run it: from a list to the text of an instance.

import { faultIn } from '../../import/choiceRules';
import { NONE, type Choices } from '../../import/choices';
import { warning, type ChangeGroup, type Note } from '../../import/imported';
import { importJobs } from '../../import/importJobs';
import { inOneRound } from '../../import/inOneRound';
import type { ListFile, SourceFacts } from '../../import/openSource';
import type { Findings } from '../../import/readOrders';
import type { Files } from '../../import/secondTables/secondTable';
import { replaceJobs, surroundingsOf, wellFormedRoot } from '../../import/writing/intoInstance';
import { refuseIfTooLarge } from '../../import/writing/jobLiterals';
import { newInstance } from '../../import/writing/newInstance';
import { settle, type Settled } from '../../import/writing/settle';
import type { Edit, Span } from '../../language/diagnostics';
import { readDocument, type SlkDocument } from '../../language/reading/document';
import { applyEdits } from '../../language/syntax/edits';
import { InputError } from '../../model/errors';
import { formatList } from '../../text/format';
import { quote } from '../../text/printable';
import { pasteJobs } from '../paste';
import { validInFormat3 } from '../validEdits';
import { jobChangesOf } from './jobChanges';
import { withMachineTable } from './machineEdits';
import { recipeIn, type Listed } from './recipeText';
import { remembering, type Paths } from './remembering';
import { updateJobs } from './updateJobs';

export type ImportSource = ListFile | { pasted: string; selection: Span };

export interface ImportRequest {
  source: ImportSource;
  choices: Choices;
  /** The second tables that the choices name. */
  files?: Files;
  /** The text of the instance that takes the jobs. Without it they make a new one. */
  into?: string;
  keepsPlan?: boolean;
  /** Where the recipe is to be stored. */
  paths?: Paths;
}

export interface Written {
  text: string;
  /** Of a paste, whose cursor must end up behind the new jobs. */
  edits?: Edit[];
  notes: Note[];
  settled: Settled;
  /** Where the plan is kept. */
  changes?: ChangeGroup[];
  listed?: Listed;
}

/**
 * @param found Gets what the given choices have led to, also where a question is left.
 * @returns Nothing where cells are pasted outside `jobs`.
 * @throws Round with all that is open, and InputError where no choice would help.
 */
export function runImport(request: ImportRequest, found: Findings & SourceFacts = {}): Written | undefined {
  const fault = faultIn(request.choices);
  if (fault) throw new InputError('bad-choice', fault);
  const document = request.into === undefined ? undefined : readDocument(request.into);
  let cellCount = 0;
  const read = (choices: Choices, isTrial: boolean): Written | undefined => {
    const own = isTrial ? {} : found;
    try {
      return write({ ...request, choices }, document, own);
    } finally {
      cellCount = Math.max(cellCount, cellsIn(own), (request.into?.length ?? 0) / 10);
    }
  };
  return inOneRound(read, request.choices, () => cellCount);
}

function cellsIn({ table }: Findings): number {
  return table?.entries.reduce((count, { cells }) => count + cells.length, 0) ?? 0;
}

function write(
  request: ImportRequest,
  document: SlkDocument | undefined,
  found: Findings & SourceFacts,
): Written | undefined {
  const { source, choices, files, keepsPlan, paths } = request;
  if ('pasted' in source) {
    const change = document && pasteJobs(document, source.selection, source.pasted, choices, found);
    return change && withinLimit({ ...change, text: applyEdits(document.text, change.edits) });
  }
  const imported = importJobs(source, choices, found, {
    files,
    hasCalendar: document?.calendar !== undefined,
  });
  if (document) wellFormedRoot(document);
  const settled = settle(imported, choices, {
    ...(document && surroundingsOf(document)),
    isUnderWay: keepsPlan,
  });
  // With a recipe, the instance itself says how its jobs were read.
  const remarks = paths ? [] : imported.notes.map(({ message }) => message);
  const written = !document
    ? { text: newInstance(settled, remarks), notes: settled.notes, settled }
    : keepsPlan
      ? updated(document, settled)
      : replaced(document, settled);
  if (!paths) return withinLimit(written);
  const { text, notes } = remembering(written, document, choices, paths);
  return withinLimit({ ...written, text, notes: [...written.notes, ...notes] });
}

function withinLimit(written: Written): Written {
  refuseIfTooLarge(written.text);
  return written;
}

function replaced(given: SlkDocument, settled: Settled): Written {
  const hasTable = settled.jobs.machineTable !== undefined && settled.machines === undefined;
  const document = hasTable ? withMachineTable(validInFormat3(given), settled) : given;
  const { edits, notes } = replaceJobs(document, settled);
  return { text: applyEdits(document.text, edits), notes: [...settled.notes, ...notes], settled };
}

function updated(given: SlkDocument, settled: Settled): Written {
  // With no ids and no plan, there is nothing to know a job again for.
  if (settled.recipe.id === NONE && !given.entries.has('plan')) return replaced(given, settled);
  if (settled.recipe.id === NONE)
    throw new InputError(
      'bad-choice',
      'To keep the plan, each job must be known again by its id. Name the column of ids with --id.',
    );
  if (settled.machines !== undefined && given.entries.has('machines'))
    throw new InputError(
      'bad-choice',
      'The plan cannot be kept on other machines. Leave --machines out, and add to the instance’s "machines".',
    );
  const before = validInFormat3(given);
  const changes = jobChangesOf(before, settled.jobs, recipeIn(given)?.listed);
  const { document, displaced } = updateJobs(before, settled, changes);
  const notes = [
    ...settled.notes,
    ...(changes.gone.size > 0 && before.problem.plan && before.problem.now === undefined
      ? [
          warning(
            'The instance has no "now", so no job counts as begun. If some that have gone were made, set the time first, and they stay as history.',
          ),
        ]
      : []),
    ...(displaced.length > 0
      ? [
          warning(
            `The list no longer allows ${formatList(displaced.map(quote))} on the planned machine. The plan finds each a new place, as for a new order.`,
          ),
        ]
      : []),
  ];
  return { text: document.text, notes, settled, changes: changes.groups, listed: changes.listed };
}
