// The extension's entry in a browser-only editor.

import * as vscode from 'vscode';
import { startExtension } from '../extension';
import type { Reply } from '../workers/tasks';
import { WorkerPool, type Spawn } from '../workers/workerPool';

export async function activate(context: vscode.ExtensionContext): Promise<void> {
  // A worker cannot be started from the extension's own URI, which has another origin.
  const code = await vscode.workspace.fs.readFile(
    vscode.Uri.joinPath(context.extensionUri, 'dist', 'web', 'worker.js'),
  );
  const url = URL.createObjectURL(new Blob([new Uint8Array(code)], { type: 'text/javascript' }));
  const spawn: Spawn = (request, hear) => {
    const worker = new Worker(url);
    worker.onmessage = ({ data }: MessageEvent<Reply>) => hear(data);
    worker.onerror = ({ message }) => hear({ type: 'failed', message });
    worker.postMessage(request);
    return () => worker.terminate();
  };
  startExtension(context, new WorkerPool(spawn, navigator.hardwareConcurrency), 'none');
}
