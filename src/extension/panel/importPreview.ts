import * as vscode from 'vscode';
import { InputError } from '../../model/errors';
import type { FromPreview, Reading, ToPreview } from '../../preview/protocol';
import { formatCount } from '../../text/format';
import { showNotes, showRefusal } from '../commands/importDialogs';
import { openInstance } from '../commands/openCommands';
import { fileNameOf } from '../displayText';
import { applyToVersion } from '../documents/ranges';
import type { ImportRequest, ImportSource } from '../workers/importTask';
import type { WorkerPool } from '../workers/workerPool';
import { importPageHtml, pageOptions } from './pageHtml';

export interface ImportServices {
  root: vscode.Uri;
  pool: WorkerPool;
}

/** Shows how a list is read, and writes its jobs once the user agrees. */
export class ImportPreview {
  private running = new AbortController();
  /** A paste's place holds only for the text that it was made in. */
  private readonly pastedVersion: number | undefined;
  private readonly column = vscode.window.activeTextEditor?.viewColumn;

  /** @param instance Takes pasted cells. For a file it is offered beside a new one. */
  static open(
    { root, pool }: ImportServices,
    source: ImportSource,
    instance: vscode.TextDocument | undefined,
  ): void {
    const title = 'pasted' in source ? 'Paste as jobs' : `Import: ${source.fileName}`;
    const view = vscode.window.createWebviewPanel('slk.import', title, vscode.ViewColumn.Active, {
      ...pageOptions(root),
      retainContextWhenHidden: true,
    });
    const preview = new ImportPreview(pool, view, source, instance);
    view.webview.onDidReceiveMessage((message: FromPreview) => preview.hear(message));
    view.onDidDispose(() => preview.running.abort());
    view.webview.html = importPageHtml(view.webview, root);
  }

  private constructor(
    private readonly pool: WorkerPool,
    private readonly view: vscode.WebviewPanel,
    private readonly source: ImportSource,
    private readonly instance: vscode.TextDocument | undefined,
  ) {
    this.pastedVersion = 'pasted' in source ? instance?.version : undefined;
  }

  private async hear(message: FromPreview): Promise<void> {
    const { view, source, instance } = this;
    if (message.type === 'cancel') return void view.dispose();
    if (message.type === 'ready')
      return this.post({
        type: 'setup',
        title: view.title,
        isPaste: 'pasted' in source,
        instance: instance && fileNameOf(instance.uri),
      });
    this.running.abort();
    const { signal } = (this.running = new AbortController());
    try {
      if (message.type === 'import') return await this.write(message.reading, signal);
      const preview = await this.pool.run('previewImport', this.requestFor(message.reading), signal);
      if (preview) this.post({ type: 'preview', serial: message.serial, preview });
    } catch (error) {
      if (!(error instanceof InputError) || signal.aborted)
        return showRefusal('Nothing was imported.', error);
      this.post({
        type: 'preview',
        serial: message.serial,
        preview: { source: {}, notes: [], problem: { message: error.message, candidates: [] } },
      });
    }
  }

  private targetOf({ isIntoInstance }: Reading): vscode.TextDocument | undefined {
    return isIntoInstance || 'pasted' in this.source ? this.instance : undefined;
  }

  private requestFor(reading: Reading): ImportRequest {
    const target = this.targetOf(reading);
    if (target?.isClosed)
      throw new InputError('changed', 'The instance has been closed. Open it, and start again.');
    if (this.pastedVersion !== undefined && target?.version !== this.pastedVersion)
      throw new InputError(
        'changed',
        'The instance has changed since the cells were pasted. Paste them again.',
      );
    return { source: this.source, choices: reading.choices, into: target?.getText() };
  }

  /** As one edit, with the editor in front, so that one Undo takes it all back. */
  private async write(reading: Reading, signal: AbortSignal): Promise<void> {
    const target = this.targetOf(reading);
    const version = target?.version ?? 0;
    const outcome = await this.pool.run('importJobs', this.requestFor(reading), signal);
    if (!outcome) return;
    if ('text' in outcome) await openInstance(outcome.text);
    else if (target) {
      await applyToVersion(target, version, outcome.edits);
      await vscode.window.showTextDocument(target, this.column);
    }
    this.view.dispose();
    showNotes(`Imported ${formatCount(outcome.count, 'job')}.`, []);
  }

  private post(message: ToPreview): void {
    void this.view.webview.postMessage(message);
  }
}
