import { fittedValues, fitWear } from '../analysis/fit/fitWear';
import { soundProblemOf, withFittedValues } from '../import/log/applyFit';
import { readLog } from '../import/log/readLog';
import { readFileBytes } from '../language/reading/document';
import { fitJson, fitSentences, STARTS_FRESH } from '../report/fitSentences';
import { checkChoices, READING_OPTIONS, tellNotes, withFlags } from './choices';
import { readBytes, reportingOn, tell } from './io';
import { EXISTS, OUTPUT_OPTIONS, writerTo } from './output';
import { onlyFile, readArguments, UsageError } from './usage';

const OPTIONS = {
  ...OUTPUT_OPTIONS,
  ...READING_OPTIONS,
  like: 'string',
  json: 'boolean',
  base: 'string',
  actual: 'string',
  setup: 'string',
  maintenance: 'string',
} as const;

export async function fitCommand(args: string[]): Promise<number> {
  const { files, options } = readArguments(args, OPTIONS);
  const file = onlyFile(files, 'fit');
  const { like, json, output, force = false, ...choices } = options;
  checkChoices(choices);
  if (file === '-' && like === '-')
    throw new UsageError('Only one of the log and --like can be standard input.');
  const write = await writerTo(output, file, force ? undefined : EXISTS);
  return reportingOn(like ?? file, async () => {
    const base = like === undefined ? undefined : readFileBytes(await readBytes(like));
    const context = base && soundProblemOf(base);
    return reportingOn(file, async () => {
      const { log, notes } = await withFlags(async () => readLog(await readBytes(file), choices, context));
      tellNotes(file, notes);
      const fit = fitWear(log);
      if (fit.startsFresh) tell(file, { severity: 'warning', message: STARTS_FRESH, code: 'starts-fresh' });
      if (json || !base) await write([json ? fitJson(fit) : `${fitSentences(fit).join('\n')}\n`]);
      else {
        const fitted = withFittedValues(base.text, fittedValues(fit));
        for (const message of fitSentences(fit)) tell(file, { severity: 'note', message, code: 'fit' });
        tellNotes(file, fitted.notes, 'fit');
        await write([fitted.text]);
      }
      return 0;
    });
  });
}
