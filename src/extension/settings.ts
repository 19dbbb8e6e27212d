import * as vscode from 'vscode';
import { DEFAULT_TIME_LIMIT } from '../solver/engine';

export const LANGUAGE = 'slk';

export function timeLimitFor(document: vscode.TextDocument): number {
  const seconds = vscode.workspace.getConfiguration('slk', document).get<unknown>('timeLimit');
  return typeof seconds === 'number' && seconds >= 0 ? seconds : DEFAULT_TIME_LIMIT;
}

export function isEnabled(feature: 'inlayHints' | 'codeLens', document: vscode.TextDocument): boolean {
  return vscode.workspace.getConfiguration('slk', document).get(`${feature}.enabled`, true);
}

export function usesSemicolons(document: vscode.TextDocument): boolean {
  return vscode.workspace.getConfiguration('slk', document).get('csv.semicolons', false);
}
