import * as vscode from 'vscode';
import { registerDiagnostics } from './diagnostics';
import { registerEditing } from './editing';
import { registerFigures } from './figures';
import { importCommand, openInstance, registerPaste } from './importing';
import { Panels } from './panel/panels';
import { Sessions } from './sessions';
import { solveCommand } from './solveCommand';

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
