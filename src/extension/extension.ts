import * as vscode from 'vscode';
import { importCommand, openInstance, registerPaste } from './commands/importCommand';
import { solveCommand } from './commands/solveCommand';
import { Sessions } from './documents/documentRegistry';
import { Panels } from './panel/panelRegistry';
import { registerFigures } from './providers/costProviders';
import { registerDiagnostics } from './providers/diagnostics';
import { registerEditing } from './providers/textProviders';

export function activate(context: vscode.ExtensionContext): void {
  const sessions = new Sessions();
  const panels = new Panels(context.extensionUri, sessions);
  context.subscriptions.push(
    sessions,
    panels,
    ...registerDiagnostics(sessions),
    ...registerEditing(sessions),
    ...registerFigures(sessions),
    registerPaste(sessions),
    vscode.commands.registerCommand('slk.solve', (target: unknown) => solveCommand(sessions, panels, target)),
    vscode.commands.registerCommand('slk.newInstance', () => openInstance()),
    vscode.commands.registerCommand('slk.importJobs', (target: unknown) => importCommand(sessions, target)),
  );
  sessions.openVisible();
}
