import type * as vscode from 'vscode';
import { printable } from '../text/printable';

/** Notifications make links of `[text](target)`, and quick picks icons of `$(name)`. A zero-width space stops both. */
export function inert(text: string): string {
  return printable(text).replace(/([\]$])\(/g, '$1\u200b(');
}

export function fileNameOf(uri: vscode.Uri): string {
  return uri.path.slice(uri.path.lastIndexOf('/') + 1);
}
