// The files of an import. While it runs, the paths of its tables start at the list's folder.

import * as vscode from 'vscode';
import type { Paths } from '../../editing/importing/remembering';
import type { Choices } from '../../import/choices';
import type { ListFile } from '../../import/openSource';
import type { Files } from '../../import/secondTables/secondTable';
import { tablePathsOf, withPaths } from '../../import/secondTables/tablePlace';
import { InputError } from '../../model/errors';
import { quote } from '../../text/printable';
import { readWithinLimit } from '../commands/importDialogs';
import { fileNameOf } from '../displayText';

export function folderOf(file: vscode.Uri): vscode.Uri {
  return vscode.Uri.joinPath(file, '..');
}

/** Across two file systems there is no path, and only the file's name is left. */
export function relativePath(folder: vscode.Uri, file: vscode.Uri): string {
  if (folder.scheme !== file.scheme || folder.authority !== file.authority) return fileNameOf(file);
  // Windows gives a drive's letter in either case.
  const [from, to] = [folder, file].map(({ path }) =>
    path
      .replace(/^\/[A-Z]:/, (drive) => drive.toLowerCase())
      .split('/')
      .filter((part) => part !== ''),
  );
  let shared = 0;
  while (shared < from.length && from[shared] === to[shared]) shared++;
  return [...from.slice(shared).map(() => '..'), ...to.slice(shared)].join('/');
}

/** A path can lead only into the file system that the folder is in. */
export function fileAt(folder: vscode.Uri, path: string): vscode.Uri {
  const forward = path.replaceAll('\\', '/');
  return /^(?:[a-z]:)?\//i.test(forward)
    ? folder.with({ path: forward.replace(/^\/*/, '/') })
    : vscode.Uri.joinPath(folder, forward);
}

export async function isFile(file: vscode.Uri): Promise<boolean> {
  return vscode.workspace.fs.stat(file).then(
    ({ type }) => (type & vscode.FileType.File) !== 0,
    () => false,
  );
}

export class ListFiles {
  readonly folder: vscode.Uri;

  private constructor(
    private readonly uri: vscode.Uri,
    readonly list: ListFile,
  ) {
    this.folder = folderOf(uri);
  }

  static async open(uri: vscode.Uri): Promise<ListFiles> {
    return new ListFiles(uri, { fileName: fileNameOf(uri), bytes: await readWithinLimit(uri) });
  }

  /** They are read each time, so that a table which has been corrected counts at once. */
  async tables(choices: Choices): Promise<Files> {
    const read = async (path: string): Promise<[string, ListFile]> => {
      const file = fileAt(this.folder, path);
      if (!(await isFile(file)))
        throw new InputError(
          'unreadable',
          `There is no file ${quote(path)} beside the list. Choose the table again.`,
        );
      return [path, { fileName: path, bytes: await readWithinLimit(file) }];
    };
    return new Map(await Promise.all(tablePathsOf(choices).map(read)));
  }

  /** @param home The folder of the instance that the recipe comes from. */
  adopt(recipe: Choices, home: vscode.Uri): Choices {
    return withPaths(recipe, (path) => relativePath(this.folder, fileAt(home, path)));
  }

  pathsFrom(home: vscode.Uri, choices: Choices): Paths {
    const tables = tablePathsOf(choices).map((path): [string, string] => [
      path,
      relativePath(home, fileAt(this.folder, path)),
    ]);
    return { list: relativePath(home, this.uri), tables: new Map(tables) };
  }
}
