// The ways to get jobs into the editor: a new instance, an import, and a paste.

import * as vscode from 'vscode';
import { looksLikeCells, pasteJobs } from '../../editing/paste';
import { Question, type Choices } from '../../import/choices';
import type { Imported, Note } from '../../import/imported';
import { importJobs } from '../../import/importJobs';
import { replaceJobs, starterInstance } from '../../import/instanceText';
import { MAX_BYTES, TOO_LARGE } from '../../instance/limits';
import { InputError } from '../../model/errors';
import { formatCount } from '../../text/format';
import { fileNameOf, inert } from '../displayText';
import type { DocumentRegistry } from '../documents/documentRegistry';
import { toSpan, toWorkspaceEdit } from '../documents/ranges';
import { LANGUAGE } from '../settings';

const PASTE_KIND = vscode.DocumentDropOrPasteEditKind.Empty.append(LANGUAGE, 'jobs');

/** Opens a text as an untitled document, so that no file is ever overwritten. */
export async function openInstance(content = starterInstance()): Promise<void> {
  await vscode.window.showTextDocument(
    await vscode.workspace.openTextDocument({ language: LANGUAGE, content }),
  );
}

/** Reads with the choices so far, and asks whenever there are several readings. A dismissed question gives nothing. */
async function askingAsNeeded<Result>(
  read: (choices: Choices) => Result | Promise<Result>,
): Promise<Result | undefined> {
  for (let choices: Choices = {}; ;) {
    try {
      return await read(choices);
    } catch (error) {
      if (!(error instanceof Question)) throw error;
      const items = error.candidates.map(({ label, preview, choice }) => ({
        label: inert(label),
        description: preview && inert(`${preview}, …`),
        choice,
      }));
      const picked = await vscode.window.showQuickPick(items, {
        title: inert(error.message),
        placeHolder: 'Choose one',
        ignoreFocusOut: true,
      });
      if (!picked) return undefined;
      choices = { ...choices, ...picked.choice };
    }
  }
}

function showNotes(lead: string, notes: Note[]): void {
  const message = inert([lead, ...notes.map((note) => note.message)].join(' '));
  void (notes.some(({ severity }) => severity === 'warning')
    ? vscode.window.showWarningMessage(message)
    : vscode.window.showInformationMessage(message));
}

function showRefusal(lead: string, error: unknown): void {
  if (!(error instanceof InputError || error instanceof vscode.FileSystemError)) throw error;
  void vscode.window.showErrorMessage(inert(`${lead} ${error.message}`));
}

export async function importCommand(documents: DocumentRegistry, target: unknown): Promise<void> {
  const active = vscode.window.activeTextEditor?.document;
  const filters = { 'Job lists': ['csv', 'tsv', 'txt', 'xlsx', 'dat'], 'All files': ['*'] };
  const source =
    target instanceof vscode.Uri
      ? target
      : (await vscode.window.showOpenDialog({ title: 'Import jobs', openLabel: 'Import', filters }))?.[0];
  if (!source) return;
  try {
    if ((await vscode.workspace.fs.stat(source)).size > MAX_BYTES) throw new InputError('limit', TOO_LARGE);
    const bytes = await vscode.workspace.fs.readFile(source);
    const imported = await askingAsNeeded((choices) => importJobs(fileNameOf(source), bytes, choices));
    const base = active?.languageId === LANGUAGE && source !== target ? active : undefined;
    const notes = imported && (await place(documents, imported, base));
    if (notes) showNotes(`Imported ${formatCount(imported.jobs.times.length, 'job')}.`, notes);
  } catch (error) {
    showRefusal(`Nothing was imported from ${fileNameOf(source)}.`, error);
  }
}

/** Puts imported jobs into a new instance, or into the open one if the user says so. */
async function place(
  documents: DocumentRegistry,
  { jobs, notes }: Imported,
  base: vscode.TextDocument | undefined,
): Promise<Note[] | undefined> {
  const fresh = { label: 'A new instance', description: 'with starter values' };
  const picked = base
    ? await vscode.window.showQuickPick(
        [fresh, { label: inert(fileNameOf(base.uri)), description: 'in place of its jobs' }],
        { title: 'Where should the jobs go?' },
      )
    : fresh;
  if (!picked) return undefined;
  if (picked === fresh || !base) {
    await openInstance(starterInstance(jobs, notes));
    return notes;
  }
  const replaced = replaceJobs(documents.of(base).read(), jobs);
  if (!(await vscode.workspace.applyEdit(toWorkspaceEdit(base, replaced.edits))))
    throw new InputError('read-only', 'The open instance cannot be edited. Import into a new one.');
  return [...notes, ...replaced.notes];
}

export function registerPaste(documents: DocumentRegistry): vscode.Disposable {
  const provideDocumentPasteEdits = async (
    document: vscode.TextDocument,
    ranges: readonly vscode.Range[],
    data: vscode.DataTransfer,
  ): Promise<vscode.DocumentPasteEdit[]> => {
    const pasted = await data.get('text/plain')?.asString();
    if (ranges.length !== 1 || !pasted || !looksLikeCells(pasted)) return [];
    try {
      const result = await askingAsNeeded((choices) =>
        pasteJobs(documents.of(document).read(), toSpan(document, ranges[0]), pasted, choices),
      );
      if (!result) return [];
      // One plain column needs no account of how it was read.
      if (result.notes.length > 1) showNotes('Pasted as jobs.', result.notes);
      const edit = new vscode.DocumentPasteEdit(result.text, 'Paste as jobs', PASTE_KIND);
      if (result.extra.length > 0) edit.additionalEdit = toWorkspaceEdit(document, result.extra);
      return [edit];
    } catch (error) {
      showRefusal('Pasted as plain text.', error);
      return [];
    }
  };
  return vscode.languages.registerDocumentPasteEditProvider(
    LANGUAGE,
    { provideDocumentPasteEdits },
    { providedPasteEditKinds: [PASTE_KIND], pasteMimeTypes: ['text/plain'] },
  );
}
