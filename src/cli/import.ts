import { Question } from '../import/choices';
import type { Imported } from '../import/imported';
import { importJobs } from '../import/importJobs';
import { instanceLike, refuseIfTooLarge, starterInstance } from '../import/instanceText';
import { readDocument } from '../language/reading/document';
import { InputError } from '../model/errors';
import { formatList } from '../text/format';
import { quote } from '../text/printable';
import { readBytes, readText, reportingOn, tell } from './io';
import { OUTPUT_OPTIONS, writerTo, type Writer } from './output';
import { onlyFile, readArguments, UsageError } from './usage';

const OPTIONS = {
  ...OUTPUT_OPTIONS,
  like: 'string',
  column: 'string',
  instance: 'string',
  sheet: 'string',
  decimal: 'string',
  encoding: 'string',
} as const;

export async function importCommand(args: string[]): Promise<number> {
  const { files, options } = readArguments(args, OPTIONS);
  const file = onlyFile(files, 'import');
  const { like, output, force = false, ...choices } = options;
  if (choices.decimal !== undefined && !/^(?:point|comma)$/.test(choices.decimal))
    throw new UsageError(`--decimal is ${quote(choices.decimal)}. Give point or comma.`);
  if (choices.instance !== undefined && !/^[1-9]\d*$/.test(choices.instance))
    throw new UsageError(`--instance is ${quote(choices.instance)}. Give a whole number from 1.`);

  const write = await writerTo(output, file, force);
  return reportingOn(file, async () => {
    const imported = await importJobs(file, await readBytes(file), choices).catch((error: unknown) => {
      throw error instanceof Question ? withFlags(error) : error;
    });
    if (like === undefined)
      return finish(file, write, {
        text: starterInstance(imported.jobs, imported.notes),
        notes: imported.notes,
      });
    return reportingOn(like, async () => {
      const instance = instanceLike(await readText(like), imported);
      const mistake = readDocument(instance.text).diagnostics.find(
        ({ severity, code }) => severity === 'error' && code !== 'limit',
      );
      if (mistake) throw new InputError(mistake.code, mistake.message);
      return finish(file, write, instance);
    });
  });
}

async function finish(
  file: string,
  write: Writer,
  { text, notes }: { text: string; notes: Imported['notes'] },
): Promise<number> {
  refuseIfTooLarge(text);
  for (const note of notes) tell(file, { ...note, code: 'import' });
  await write([text]);
  return 0;
}

/** Words a question as the flags that answer it. */
function withFlags({ message, candidates, code }: Question): InputError {
  const answers = candidates.map(({ label, preview, choice }) => {
    const [[name, value]] = Object.entries(choice) as [string, string][];
    return `--${name} ${/^\w+$/.test(value) ? value : quote(value)} (${label}${preview ? `: ${preview}, …` : ''})`;
  });
  const remedy = candidates[0].choice.instance
    ? `--instance, from 1 to ${candidates.length}`
    : formatList(answers, 'or', 20);
  return new InputError(code, `${message} Choose with ${remedy}.`);
}
