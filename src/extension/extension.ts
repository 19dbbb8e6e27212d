import * as vscode from 'vscode';
import { importCommand, updateCommand } from './commands/importCommand';
import { openExample, openInstance } from './commands/openCommands';
import { registerSolving, uriInFront } from './commands/solveCommand';
import { wearCommand } from './commands/wearCommand';
import { DocumentRegistry } from './documents/documentRegistry';
import { RecipeHomes } from './documents/recipeHomes';
import { SearchMemory } from './documents/searchMemory';
import { PanelRegistry } from './panel/panelRegistry';
import type { LocalSystem } from './panel/waysToOpen';
import { registerFigures } from './providers/costProviders';
import { registerDiagnostics } from './providers/diagnostics';
import { registerPaste } from './providers/pasteProvider';
import { registerEditing } from './providers/textProviders';
import type { WorkerPool } from './workers/workerPool';

/** What both platforms share, which is everything but how a worker starts. */
export function startExtension(
  context: vscode.ExtensionContext,
  pool: WorkerPool,
  system: LocalSystem,
): void {
  const { extensionUri: root, workspaceState } = context;
  const { version } = context.extension.packageJSON as { version: string };
  const documents = new DocumentRegistry({ pool, memory: new SearchMemory(workspaceState, version) });
  const panels = new PanelRegistry(root, workspaceState, { documents, pool, system });
  const importing = { root, pool, homes: new RecipeHomes(pool) };
  context.subscriptions.push(
    pool,
    importing.homes,
    documents,
    panels,
    ...registerDiagnostics(documents),
    ...registerEditing(documents),
    ...registerFigures(documents),
    ...registerSolving(documents, panels),
    registerPaste(importing),
    vscode.commands.registerCommand('slk.newInstance', async () => void (await openInstance())),
    vscode.commands.registerCommand('slk.openExample', (name: unknown) => openExample(root, name)),
    vscode.commands.registerCommand('slk.estimateWear', (target: unknown) =>
      wearCommand({ root, pool, documents }, target),
    ),
    vscode.commands.registerCommand('slk.importJobs', (target: unknown, selection: unknown) =>
      importCommand(importing, target, selection),
    ),
    vscode.commands.registerCommand('slk.updateFromList', (target: unknown) =>
      updateCommand(importing, uriInFront(panels, target)),
    ),
  );
  documents.openVisible();
}
