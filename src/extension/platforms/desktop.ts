// The extension's entry where there is Node: on a desktop, or on a remote machine.

import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import * as vscode from 'vscode';
import { startExtension } from '../extension';
import { WorkerPool, type Spawn } from '../workers/workerPool';

const spawn: Spawn = (request, hear) => {
  const worker = new Worker(join(__dirname, 'worker.js'), { workerData: request });
  worker.on('message', hear);
  worker.on('error', ({ message }: Error) => hear({ type: 'failed', message }));
  return () => void worker.terminate();
};

export function activate(context: vscode.ExtensionContext): void {
  const system = vscode.env.remoteName ? 'none' : process.platform === 'win32' ? 'windows' : 'other';
  startExtension(context, new WorkerPool(spawn, availableParallelism()), system);
}
