// What an import, a paste and a fit say and ask.

import * as vscode from 'vscode';
import { Question, type Choices } from '../../import/choices';
import type { Note } from '../../import/imported';
import { MAX_BYTES, TOO_LARGE } from '../../instance/limits';
import { InputError } from '../../model/errors';
import { inert } from '../displayText';
import { LANGUAGE } from '../settings';

/** Work that ends sooner than this, in milliseconds, is not worth a notification. */
const QUICK = 500;

export function instanceInView(): vscode.TextDocument | undefined {
  const { activeTextEditor, visibleTextEditors } = vscode.window;
  return [activeTextEditor, ...visibleTextEditors].find((editor) => editor?.document.languageId === LANGUAGE)
    ?.document;
}

/** The file that a command was called on, or else one to choose. */
export async function chooseTable(
  target: unknown,
  title: string,
  openLabel: string,
): Promise<vscode.Uri | undefined> {
  const filters = { Tables: ['csv', 'tsv', 'txt', 'xlsx', 'dat', 'json'], 'All files': ['*'] };
  return target instanceof vscode.Uri
    ? target
    : (await vscode.window.showOpenDialog({ title, openLabel, filters }))?.[0];
}

export async function readWithinLimit(file: vscode.Uri): Promise<Uint8Array> {
  if ((await vscode.workspace.fs.stat(file)).size > MAX_BYTES) throw new InputError('limit', TOO_LARGE);
  return vscode.workspace.fs.readFile(file);
}

/** Shows slow work in a notification, from which it can be cancelled. */
export function withCancel<Result>(
  title: string,
  work: (signal: AbortSignal) => Promise<Result>,
): Promise<Result> {
  const aborter = new AbortController();
  const result = work(aborter.signal);
  const ended = Promise.allSettled([result]);
  const options = { location: vscode.ProgressLocation.Notification, title: inert(title), cancellable: true };
  const timer = setTimeout(() => {
    void vscode.window.withProgress(options, (_, token) => {
      token.onCancellationRequested(() => aborter.abort());
      return ended;
    });
  }, QUICK);
  void ended.then(() => clearTimeout(timer));
  return result;
}

/** Reads with the choices so far, and asks whenever there are several readings. A dismissed question gives nothing. */
export async function askingAsNeeded<Result>(
  read: (choices: Choices) => Result | Promise<Result>,
): Promise<Result | undefined> {
  for (let choices: Choices = {}; ;) {
    try {
      return await read(choices);
    } catch (error) {
      if (!(error instanceof Question) || error.candidates.length === 0) throw error;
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

export function showNotes(lead: string, notes: Note[]): void {
  // A notification shows only its first lines.
  const warnings = notes.filter(({ severity }) => severity === 'warning');
  const message = inert(
    [lead, ...(warnings.length > 0 ? warnings : notes).map((note) => note.message)].join(' '),
  );
  void (warnings.length > 0
    ? vscode.window.showWarningMessage(message)
    : vscode.window.showInformationMessage(message));
}

export function showRefusal(lead: string, error: unknown): void {
  if (!(error instanceof InputError || error instanceof vscode.FileSystemError)) throw error;
  void vscode.window.showErrorMessage(inert(`${lead} ${error.message}`));
}
