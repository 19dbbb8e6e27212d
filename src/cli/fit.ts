import { fittedValues, fitWear } from '../analysis/fit/fitWear';
import { soundProblemOf, withFittedValues } from '../import/log/applyFit';
import { readLog } from '../import/log/readLog';
import { readDocument } from '../language/reading/document';
import { fitJson, fitSentences, STARTS_FRESH } from '../report/fitSentences';
import { checkChoices, rethrowWithFlags } from './choices';
import { readBytes, readText, reportingOn, tell } from './io';
import { OUTPUT_OPTIONS, writerTo } from './output';
import { onlyFile, readArguments, UsageError } from './usage';

const OPTIONS = {
  ...OUTPUT_OPTIONS,
  like: 'string',
  json: 'boolean',
  base: 'string',
  actual: 'string',
  begin: 'string',
  end: 'string',
  machine: 'string',
  maintenance: 'string',
  unit: 'string',
  dates: 'string',
  sheet: 'string',
  decimal: 'string',
  encoding: 'string',
} as const;

export async function fitCommand(args: string[]): Promise<number> {
  const { files, options } = readArguments(args, OPTIONS);
  const file = onlyFile(files, 'fit');
  const { like, json, output, force = false, ...choices } = options;
  checkChoices(choices);
  if (file === '-' && like === '-')
    throw new UsageError('Only one of the log and --like can be standard input.');
  const write = await writerTo(output, file, force);
  return reportingOn(like ?? file, async () => {
    const base = like === undefined ? undefined : readDocument(await readText(like));
    const context = base && soundProblemOf(base);
    return reportingOn(file, async () => {
      const { log, notes } = await readLog(await readBytes(file), choices, context).catch(rethrowWithFlags);
      for (const note of notes) tell(file, { ...note, code: 'import' });
      const fit = fitWear(log);
      if (fit.startsFresh) tell(file, { severity: 'warning', message: STARTS_FRESH, code: 'starts-fresh' });
      if (json || !base) await write([json ? fitJson(fit) : `${fitSentences(fit).join('\n')}\n`]);
      else {
        const fitted = withFittedValues(base.text, fittedValues(fit));
        for (const message of fitSentences(fit)) tell(file, { severity: 'note', message, code: 'fit' });
        for (const note of fitted.notes) tell(file, { ...note, code: 'fit' });
        await write([fitted.text]);
      }
      return 0;
    });
  });
}
