// The files that an import reads besides its list, and the paths by which a recipe remembers them.

import { stat } from 'node:fs/promises';
import { dirname, isAbsolute, join, relative, sep } from 'node:path';
import type { Paths } from '../editing/importing/remembering';
import type { Recipe } from '../editing/importing/recipeText';
import type { Choices } from '../import/choices';
import type { Files } from '../import/secondTables/secondTable';
import { tablePathsOf, withPaths } from '../import/secondTables/tablePlace';
import { InputError } from '../model/errors';
import { quote } from '../text/printable';
import { readBytes } from './io';

/** A recipe with its paths as they are from the working folder. */
export function seenFromHere(recipe: Recipe, instance: string): Recipe {
  const moved = (path: string): string => {
    // Somebody else's file must not make this machine call on a server.
    if (/^[\\/]{2}/.test(path))
      throw new InputError(
        'bad-recipe',
        `The instance’s "source" names ${quote(path)}, on a network. Write a path that starts at the instance’s folder.`,
      );
    return isAbsolute(path) ? path : join(dirname(instance), path).replace(/^-$/, './-');
  };
  return { ...recipe, list: recipe.list && moved(recipe.list), choices: withPaths(recipe.choices, moved) };
}

/** A pipe or a device that a recipe names would keep the command waiting. */
export async function readPlainFile(path: string): Promise<Uint8Array> {
  const stats = await stat(path).catch(() => undefined);
  if (path === '-' || (stats && !stats.isFile() && !stats.isDirectory()))
    throw new InputError('unreadable', 'This is no plain file. Save the table, and name that.');
  return readBytes(path);
}

export async function readTables(choices: Choices): Promise<Files> {
  const read = async (path: string): Promise<Uint8Array> =>
    readPlainFile(path).catch((error: InputError) => {
      throw new InputError(error.code, `The table ${quote(path)} was not read. ${error.message}`);
    });
  const paths = tablePathsOf(choices);
  return new Map(
    await Promise.all(
      paths.map(async (path) => [path, { fileName: path, bytes: await read(path) }] as const),
    ),
  );
}

/** @param list Absent for standard input. */
export function pathsFrom(instance: string, list: string | undefined, choices: Choices): Paths {
  const moved = (path: string): string => relative(dirname(instance), path).replaceAll(sep, '/');
  return {
    list: list && moved(list),
    tables: new Map(tablePathsOf(choices).map((path) => [path, moved(path)])),
  };
}
