import * as vscode from 'vscode';

export function uriOfTab(tab: vscode.Tab | undefined): vscode.Uri | undefined {
  return tab?.input instanceof vscode.TabInputText ? tab.input.uri : undefined;
}

/** The first editor group that has a tab for a document. */
export function groupOf(uri: vscode.Uri): vscode.TabGroup | undefined {
  return vscode.window.tabGroups.all.find(({ tabs }) =>
    tabs.some((tab) => uriOfTab(tab)?.toString() === uri.toString()),
  );
}

/** Where to open something so that it does not cover a panel: in its own group, another one, or a new one. */
export function columnClearOf(panel: vscode.ViewColumn | undefined, uri: vscode.Uri): vscode.ViewColumn {
  const other = [groupOf(uri), ...vscode.window.tabGroups.all].find(
    (group) => group && group.viewColumn !== panel,
  );
  return other?.viewColumn ?? vscode.ViewColumn.Beside;
}

/** Whether a document is only there to be compared with, such as the old side of a diff. */
export function isReferenceCopy(uri: vscode.Uri): boolean {
  if (uri.scheme === 'git') return true;
  if (groupOf(uri)) return false;
  return (
    vscode.workspace.fs.isWritableFileSystem(uri.scheme) === false ||
    vscode.window.tabGroups.all.some(({ tabs }) =>
      tabs.some(
        ({ input }) =>
          input instanceof vscode.TabInputTextDiff && input.original.toString() === uri.toString(),
      ),
    )
  );
}
