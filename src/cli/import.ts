import type { Note } from '../import/imported';
import { importJobs } from '../import/importJobs';
import { replaceJobs } from '../import/writing/intoInstance';
import { newInstance } from '../import/writing/newInstance';
import { readFileBytes } from '../language/reading/document';
import { applyEdits } from '../language/syntax/edits';
import { checkChoices, READING_OPTIONS, tellNotes, withFlags } from './choices';
import { readBytes, reportingOn } from './io';
import { EXISTS, OUTPUT_OPTIONS, writerTo } from './output';
import { onlyFile, readArguments, UsageError } from './usage';

const OPTIONS = {
  ...OUTPUT_OPTIONS,
  ...READING_OPTIONS,
  like: 'string',
  instance: 'string',
  layout: 'string',
  header: 'string',
  skip: 'string',
  keep: 'string',
  hidden: 'string',
  column: 'string',
  id: 'string',
  due: 'string',
  weight: 'string',
  rank: 'string',
  quantity: 'string',
  info: 'string',
  ignore: 'string',
  all: 'boolean',
  each: 'string',
  machines: 'string',
  start: 'string',
  shifts: 'string',
} as const;

export async function importCommand(args: string[]): Promise<number> {
  const { files, options } = readArguments(args, OPTIONS);
  const file = onlyFile(files, 'import');
  const { like, output, force = false, ...choices } = options;
  checkChoices(choices);
  if (file === '-' && like === '-')
    throw new UsageError('Only one of the list and --like can be standard input.');
  const write = await writerTo(output, file, force ? undefined : EXISTS);
  const finish = async ({ text, notes }: { text: string; notes: Note[] }): Promise<number> => {
    tellNotes(file, notes);
    await write([text]);
    return 0;
  };
  return reportingOn(file, async () => {
    const imported = await withFlags(async () => importJobs(file, await readBytes(file), choices));
    if (like === undefined) return finish(await withFlags(() => newInstance(imported, choices)));
    return reportingOn(like, async () => {
      const base = readFileBytes(await readBytes(like));
      const { edits, notes } = await withFlags(() => replaceJobs(base, imported, choices));
      return finish({ text: applyEdits(base.text, edits), notes });
    });
  });
}
