// An instance's `source`: the recipe of its import, and what the list gave last time.

import { parse } from 'jsonc-parser';
import { isRecord } from '../../instance/checkObject';
import { faultIn } from '../../import/choiceRules';
import { TIME_SOURCES, type Choices } from '../../import/choices';
import { RECIPE_OPTIONS } from '../../import/recipe/recipeOf';
import { JOB_KEYS, literalOf, type JobValues } from '../../import/writing/jobLiterals';
import type { Edit } from '../../language/diagnostics';
import type { SlkDocument } from '../../language/reading/document';
import { valueAt } from '../../language/reading/entries';
import { toFormat } from '../../language/reading/source';
import { addProperties, fillLines, LINE_WIDTH, lineBreakOf } from '../../language/syntax/edits';
import { indentAt } from '../../language/syntax/parser';
import { textOf } from '../../language/syntax/tree';
import { InputError } from '../../model/errors';
import { quote } from '../../text/printable';

/** The texts of `info` are only shown, so they are not worth a second copy. */
const LISTED_KEYS = JOB_KEYS.filter((key) => key !== 'info');

/** By id. Against these an update can tell what the list has changed from what the planner has. */
export type Listed = ReadonlyMap<string, JobValues>;

export interface Recipe {
  /** Its path, and those of the tables, start at the instance's folder. */
  list?: string;
  choices: Choices;
  listed?: Listed;
}

/** A `source` that says nothing about the times is a key of the user's own. */
export function hasRecipe({ entries }: SlkDocument): boolean {
  const node = valueAt(entries, 'source');
  return (
    node?.type === 'object' &&
    node.properties.some(({ key }) => TIME_SOURCES.some((option) => option === key.name))
  );
}

/** Whether the instance has a `source` of the user's own, which is no recipe. */
export function hasOwnSource(document: SlkDocument): boolean {
  return document.entries.has('source') && !hasRecipe(document);
}

function writtenRecipeIn(document: SlkDocument): Record<string, unknown> | undefined {
  const node = valueAt(document.entries, 'source');
  const source: unknown =
    node && hasRecipe(document) && parse(textOf(document.text, node), [], { allowTrailingComma: true });
  return isRecord(source) ? source : undefined;
}

/** @throws InputError where it has a mistake. */
export function recipeIn(document: SlkDocument): Recipe | undefined {
  const source = writtenRecipeIn(document);
  if (!source) return undefined;
  const refuse = (fault: string): never => {
    throw new InputError('bad-recipe', `The instance’s "source" has a mistake. ${fault}`);
  };
  const textAt = (key: string, value: unknown): string =>
    typeof value === 'string' || typeof value === 'number'
      ? String(value)
      : refuse(`Write ${quote(key)} as text in double quotes.`);
  const { list, listed, where, ...options } = source;
  const given = Object.entries(options).map(([key, value]) =>
    RECIPE_OPTIONS.includes(key as keyof Choices)
      ? [key, textAt(key, value)]
      : refuse(`${quote(key)} is no option that it can hold. Correct or remove it.`),
  );
  const choices: Choices = {
    ...(Object.fromEntries(given) as Choices),
    ...(where !== undefined && { where: [where].flat().map((condition) => textAt('where', condition)) }),
    isRemembered: true,
  };
  const fault = faultIn(choices);
  if (fault) refuse(fault);
  return {
    list: list === undefined ? undefined : textAt('list', list),
    choices,
    listed:
      listed === undefined
        ? undefined
        : (listedIn(listed) ?? refuse('"listed" is not as the import wrote it. Remove it.')),
  };
}

/** Its first row holds the keys. */
function listedIn(written: unknown): Listed | undefined {
  if (!Array.isArray(written) || written.length === 0 || !written.every(Array.isArray)) return undefined;
  const [[, ...keys], ...rows] = written as unknown[][];
  return new Map(
    rows.map(([id, ...values]) => [
      String(id),
      Object.fromEntries(keys.map((key, place) => [String(key), values[place] ?? undefined])),
    ]),
  );
}

/** Writes the recipe in place of any old one, and switches to format 3, in which it counts. */
export function recipeEdits(
  { text, tokens, root, entries, format }: SlkDocument,
  { list, choices, listed }: Recipe,
): Edit[] {
  if (!root) return [];
  const indent = indentAt(text, root.properties.at(0)?.offset ?? 0);
  const step = indent.includes('\t') ? '\t' : '  ';
  const lineAt = (depth: number): string => lineBreakOf(text) + indent + step.repeat(depth);
  const options: [string, unknown][] = [
    ['list', list],
    ...RECIPE_OPTIONS.map((option): [string, unknown] => [option, choices[option]]),
  ];
  const members = options.flatMap(([key, value]) =>
    value === undefined ? [] : `"${key}": ${literalOf(value)}`,
  );
  if (listed) {
    const jobs = [...listed];
    const keys = LISTED_KEYS.filter((key) => jobs.some(([, values]) => values[key] !== undefined));
    const rows = [['id', ...keys], ...jobs.map(([id, values]) => [id, ...keys.map((key) => values[key])])];
    members.push(
      `"listed": [${lineAt(2)}${fillLines(rows.map(literalOf), LINE_WIDTH).join(lineAt(2))}${lineAt(1)}]`,
    );
  }
  const literal = `{${members.map((member) => lineAt(1) + member).join(',')}${lineAt(0)}}`;
  const old = valueAt(entries, 'source');
  return [
    ...(format < 3 ? toFormat(tokens, root, 3).edits : []),
    ...(old
      ? [{ offset: old.offset, end: old.end, text: literal }]
      : addProperties(tokens, root, [`"source": ${literal}`])),
  ];
}
