import * as vscode from 'vscode';
import { importCommand, openInstance, registerPaste } from './commands/importCommand';
import { solveCommand } from './commands/solveCommand';
import { DocumentRegistry } from './documents/documentRegistry';
import { PanelRegistry } from './panel/panelRegistry';
import { registerFigures } from './providers/costProviders';
import { registerDiagnostics } from './providers/diagnostics';
import { registerEditing } from './providers/textProviders';

export function activate(context: vscode.ExtensionContext): void {
  const documents = new DocumentRegistry();
  const panels = new PanelRegistry(context.extensionUri, documents);
  context.subscriptions.push(
    documents,
    panels,
    ...registerDiagnostics(documents),
    ...registerEditing(documents),
    ...registerFigures(documents),
    registerPaste(documents),
    vscode.commands.registerCommand('slk.solve', (target: unknown) =>
      solveCommand(documents, panels, target),
    ),
    vscode.commands.registerCommand('slk.newInstance', () => openInstance()),
    vscode.commands.registerCommand('slk.importJobs', (target: unknown) => importCommand(documents, target)),
  );
  documents.openVisible();
}
