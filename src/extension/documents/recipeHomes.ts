// A recipe's paths start at its instance's folder, which an untitled instance does not have yet.

import * as vscode from 'vscode';
import { withPaths } from '../../import/secondTables/tablePlace';
import { InputError } from '../../model/errors';
import type { WorkerPool } from '../workers/workerPool';
import { fileAt, folderOf, relativePath } from './listFiles';
import { applyToVersion } from './ranges';

/** The editor closes an untitled document shortly before or after it saves the file that takes its place. */
const KEPT_AFTER_CLOSING = 10_000;

export class RecipeHomes implements vscode.Disposable {
  private readonly untitled = new Map<vscode.TextDocument, vscode.Uri>();
  private readonly listeners = vscode.Disposable.from(
    vscode.workspace.onDidSaveTextDocument((saved) => this.rehome(saved)),
    vscode.workspace.onDidCloseTextDocument((closed) => {
      if (this.untitled.has(closed)) setTimeout(() => this.untitled.delete(closed), KEPT_AFTER_CLOSING);
    }),
  );

  constructor(private readonly pool: WorkerPool) {}

  /** Where the document's paths start, if that is known. */
  of(document: vscode.TextDocument): vscode.Uri | undefined {
    return document.isUntitled ? this.untitled.get(document) : folderOf(document.uri);
  }

  set(document: vscode.TextDocument, folder: vscode.Uri): void {
    if (document.isUntitled) this.untitled.set(document, folder);
  }

  dispose(): void {
    this.listeners.dispose();
  }

  /** Once such an instance is saved, its paths are written anew from where it has landed. */
  private async rehome(saved: vscode.TextDocument): Promise<void> {
    if (this.untitled.size === 0) return;
    const [text, version, home] = [saved.getText(), saved.version, folderOf(saved.uri)];
    // Saving may format the text.
    const bare = (own: string): string => own.replace(/\s/g, '');
    const [origin, folder] =
      [...this.untitled].find(([document]) => bare(document.getText()) === bare(text)) ?? [];
    if (!origin || !folder) return;
    this.untitled.delete(origin);
    if (relativePath(home, folder) === '') return;
    try {
      const old = await this.pool.run('readRecipe', text);
      if (!old) return;
      const moved = (path: string): string => relativePath(home, fileAt(folder, path));
      const recipe = { ...old, list: old.list && moved(old.list), choices: withPaths(old.choices, moved) };
      await applyToVersion(saved, version, (await this.pool.run('writeRecipe', { text, recipe })) ?? []);
      await saved.save();
    } catch (error) {
      // The paths then stay as they are, and the first update asks for the list.
      if (!(error instanceof InputError)) throw error;
    }
  }
}
