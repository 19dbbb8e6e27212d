import assert from 'node:assert/strict';
import { parse as parseJsonc } from 'jsonc-parser';
import { recipeIn } from '../../src/editing/importing/recipeText';
import { runImport } from '../../src/editing/importing/runImport';
import { mergedChoices, Question } from '../../src/import/choices';
import { parse } from '../../src/index';
import { readDocument } from '../../src/language/reading/document';

/** Imports as the command does, and checks that what it writes is a sound instance. */
export async function imported(
  content,
  { like, tables = {}, keepsPlan, remember, ...given } = {},
  name = 'jobs.csv',
) {
  const fileOf = (fileName, bytes) => ({ fileName, bytes: Buffer.from(bytes) });
  const recipe = like && recipeIn(readDocument(like));
  const written = runImport({
    source: fileOf(name, content),
    choices: mergedChoices(recipe?.choices ?? {}, given),
    files: new Map(Object.entries(tables).map(([path, bytes]) => [path, fileOf(path, bytes)])),
    into: like,
    keepsPlan,
    paths: (remember ?? recipe) && { list: name, tables: new Map() },
  });
  const { text } = written;
  const errors = parse(text).diagnostics.filter(({ severity }) => severity === 'error');
  assert.deepEqual(
    errors.filter(({ code }) => code !== 'past-calendar'),
    [],
    text,
  );
  const instance = parseJsonc(text, [], { allowTrailingComma: true });
  const said = (notes) =>
    notes
      .map(({ message, remedies = [] }) =>
        [message, ...remedies.map(({ choice }) => JSON.stringify(choice))].join(' '),
      )
      .join('\n');
  return {
    text,
    instance,
    times: instance.jobs.map((job) => job.time ?? job),
    ids: instance.jobs
      .map((job) => job.id ?? '')
      .join(' ')
      .trim(),
    field: (key) => instance.jobs.map((job) => job[key]),
    changes: Object.fromEntries(written.changes?.map(({ title, items }) => [title, items.join(', ')]) ?? []),
    notes: said(written.notes),
    warnings: said(written.notes.filter(({ severity }) => severity === 'warning')),
  };
}

/** The question that a list raises. */
export async function questionOf(content, choices) {
  const outcome = await imported(content, choices).catch((error) => error);
  assert.ok(
    outcome instanceof Question,
    `No question, but ${outcome.message ?? JSON.stringify(outcome.instance)}`,
  );
  return outcome;
}
