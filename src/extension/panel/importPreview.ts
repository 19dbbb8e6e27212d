import * as vscode from 'vscode';
import type { ImportRequest } from '../../editing/importing/runImport';
import type { Choices } from '../../import/choices';
import type { Span } from '../../language/diagnostics';
import { InputError } from '../../model/errors';
import type { FromPreview, Reading, Target, ToPreview } from '../../preview/protocol';
import { formatCount } from '../../text/format';
import { chooseTable, showNotes, showRefusal } from '../commands/importDialogs';
import { openInstance } from '../commands/openCommands';
import { fileNameOf } from '../displayText';
import { ListFiles, relativePath } from '../documents/listFiles';
import { applyToVersion } from '../documents/ranges';
import type { RecipeHomes } from '../documents/recipeHomes';
import type { WorkerPool } from '../workers/workerPool';
import { importPageHtml, pageOptions } from './pageHtml';

export interface ImportServices {
  root: vscode.Uri;
  pool: WorkerPool;
  homes: RecipeHomes;
}

type Source = ListFiles | { pasted: string; selection: Span };

/** Shows how a list is read, and writes its jobs once the user agrees. */
export class ImportPreview {
  private running = new AbortController();
  /** A paste's place holds only for the text that it was made in. */
  private readonly pastedVersion: number | undefined;
  /** The version of the instance that the page shows the changes to. */
  private shownVersion: number | undefined;

  /** @param instance Takes pasted cells. For a file it is offered beside a new one. */
  static open(
    services: ImportServices,
    source: Source,
    instance: vscode.TextDocument | undefined,
    target: Target = 'new',
  ): void {
    const { root } = services;
    const title =
      source instanceof ListFiles
        ? `${target === 'update' ? 'Update' : 'Import'}: ${source.list.fileName}`
        : 'Paste as jobs';
    const editor = vscode.window.visibleTextEditors.find(({ document }) => document === instance);
    const view = vscode.window.createWebviewPanel('slk.import', title, vscode.ViewColumn.Active, {
      ...pageOptions(root),
      retainContextWhenHidden: true,
    });
    const preview = new ImportPreview(services, view, source, instance, target, editor?.viewColumn);
    view.webview.onDidReceiveMessage((message: FromPreview) => preview.hear(message));
    view.onDidDispose(() => preview.running.abort());
    view.webview.html = importPageHtml(view.webview, root);
  }

  private constructor(
    private readonly services: ImportServices,
    private readonly view: vscode.WebviewPanel,
    private readonly source: Source,
    private readonly instance: vscode.TextDocument | undefined,
    private readonly firstTarget: Target,
    private readonly column: vscode.ViewColumn | undefined,
  ) {
    this.pastedVersion = source instanceof ListFiles ? undefined : instance?.version;
  }

  private async hear(message: FromPreview): Promise<void> {
    const { view, source, instance } = this;
    if (message.type === 'cancel') return void view.dispose();
    if (message.type === 'ready')
      return this.post({
        type: 'setup',
        title: view.title,
        isPaste: !(source instanceof ListFiles),
        instance: instance && fileNameOf(instance.uri),
        target: this.firstTarget,
        recipe: await this.recipe(),
      });
    if (message.type === 'browse') {
      const file = await chooseTable(undefined, 'Choose a table', 'Choose');
      if (file && source instanceof ListFiles)
        this.post({ type: 'table', option: message.option, path: relativePath(source.folder, file) });
      return;
    }
    this.running.abort();
    const { signal } = (this.running = new AbortController());
    const { type, reading, serial } = message;
    const version = this.targetOf(reading)?.version;
    // What is written must be what the user has seen, so an update of a changed instance is shown again.
    const isStale = reading.target === 'update' && version !== this.shownVersion;
    try {
      if (type === 'import' && !isStale) return await this.write(reading, signal);
      const preview = await this.services.pool.run('previewImport', await this.requestFor(reading), signal);
      if (!preview) return;
      this.shownVersion = version;
      if (type === 'import')
        preview.notes.unshift({
          severity: 'warning',
          message: 'The instance has changed meanwhile. Look again, and then update.',
        });
      this.post({ type: 'preview', serial, preview });
    } catch (error) {
      if (!(error instanceof InputError) || signal.aborted)
        return showRefusal('Nothing was imported.', error);
      this.post({
        type: 'preview',
        serial,
        preview: { source: {}, notes: [], problems: [{ message: error.message, candidates: [] }] },
      });
    }
  }

  /** A recipe with a mistake is named once the instance is to take the jobs. */
  private async recipe(): Promise<Choices | undefined> {
    const { source, instance, services } = this;
    if (!instance || !(source instanceof ListFiles)) return undefined;
    const recipe = await services.pool.run('readRecipe', instance.getText()).catch(() => undefined);
    return recipe && source.adopt(recipe.choices, services.homes.of(instance) ?? source.folder);
  }

  private targetOf({ target }: Reading): vscode.TextDocument | undefined {
    return target === 'new' && this.source instanceof ListFiles ? undefined : this.instance;
  }

  private async requestFor(reading: Reading): Promise<ImportRequest> {
    const [{ source }, { choices }] = [this, reading];
    const target = this.targetOf(reading);
    if (target?.isClosed)
      throw new InputError('changed', 'The instance has been closed. Open it, and start again.');
    if (this.pastedVersion !== undefined && target?.version !== this.pastedVersion)
      throw new InputError(
        'changed',
        'The instance has changed since the cells were pasted. Paste them again.',
      );
    const into = target?.getText();
    if (!(source instanceof ListFiles)) return { source, choices, into };
    return {
      source: source.list,
      choices,
      into,
      keepsPlan: reading.target === 'update',
      files: await source.tables(choices),
      paths: source.pathsFrom((target && this.services.homes.of(target)) ?? source.folder, choices),
    };
  }

  /** As one edit, with the editor in front, so that one Undo takes it all back. */
  private async write(reading: Reading, signal: AbortSignal): Promise<void> {
    const {
      source,
      services: { pool, homes },
    } = this;
    const target = this.targetOf(reading);
    const version = target?.version ?? 0;
    const outcome = await pool.run('importJobs', await this.requestFor(reading), signal);
    if (!outcome) return;
    const written = 'text' in outcome ? await openInstance(outcome.text) : target;
    if ('edits' in outcome && target) {
      await applyToVersion(target, version, outcome.edits);
      await vscode.window.showTextDocument(target, this.column);
    }
    if (written && source instanceof ListFiles) homes.set(written, homes.of(written) ?? source.folder);
    this.view.dispose();
    showNotes(
      `${reading.target === 'update' ? 'Updated from a list of' : 'Imported'} ${formatCount(outcome.count, 'job')}.`,
      [],
    );
  }

  private post(message: ToPreview): void {
    void this.view.webview.postMessage(message);
  }
}
