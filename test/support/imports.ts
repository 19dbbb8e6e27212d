import assert from 'node:assert/strict';
import { parse as parseJsonc } from 'jsonc-parser';
import { Question } from '../../src/import/choices';
import { importJobs } from '../../src/import/importJobs';
import { replaceJobs } from '../../src/import/writing/intoInstance';
import { newInstance } from '../../src/import/writing/newInstance';
import { parse } from '../../src/index';
import { readDocument } from '../../src/language/reading/document';
import { applyEdits } from '../../src/language/syntax/edits';

/** Imports as the command does, and checks that what it writes is a sound instance. */
export async function imported(content, { like, ...choices } = {}, name = 'jobs.csv') {
  const list = await importJobs(name, Buffer.from(content), choices);
  const written = like ? replaceJobs(readDocument(like), list, choices) : newInstance(list, choices);
  const text = written.text ?? applyEdits(like, written.edits);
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
