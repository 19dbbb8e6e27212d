import type { Imported } from '../import/imported';
import { importJobs } from '../import/importJobs';
import { instanceLike, refuseIfTooLarge, starterInstance } from '../import/writing/newInstance';
import { readDocument } from '../language/reading/document';
import { InputError } from '../model/errors';
import { checkChoices, rethrowWithFlags } from './choices';
import { readBytes, readText, reportingOn, tell } from './io';
import { OUTPUT_OPTIONS, writerTo, type Writer } from './output';
import { onlyFile, readArguments } from './usage';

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
  checkChoices(choices);
  const write = await writerTo(output, file, force);
  return reportingOn(file, async () => {
    const imported = await importJobs(file, await readBytes(file), choices).catch(rethrowWithFlags);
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
