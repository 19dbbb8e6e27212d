import { recipeIn, type Recipe } from '../editing/importing/recipeText';
import { runImport } from '../editing/importing/runImport';
import { mergedChoices, type Choices } from '../import/choices';
import { note, type ChangeGroup, type Note } from '../import/imported';
import { Round } from '../import/inOneRound';
import { wellFormedRoot } from '../import/writing/intoInstance';
import { readFileBytes } from '../language/reading/document';
import { InputError } from '../model/errors';
import { formatCount, formatList } from '../text/format';
import { checkChoices, inFlags, READING_OPTIONS, tellNotes } from './choices';
import { pathsFrom, readPlainFile, readTables, seenFromHere } from './importFiles';
import { readBytes, reportingOn, tell } from './io';
import { EXISTS, OUTPUT_OPTIONS, writerTo } from './output';
import { flagsOf, shellWord } from './shellWords';
import { onlyFile, readArguments, UsageError } from './usage';

const OPTIONS = {
  ...OUTPUT_OPTIONS,
  ...READING_OPTIONS,
  like: 'string',
  instance: 'string',
  layout: 'string',
  header: 'string',
  skip: 'list',
  keep: 'list',
  hidden: 'string',
  column: 'string',
  id: 'string',
  due: 'string',
  weight: 'string',
  rank: 'string',
  ranks: 'string',
  quantity: 'string',
  info: 'string',
  ignore: 'list',
  all: 'boolean',
  each: 'string',
  machines: 'string',
  start: 'string',
  shifts: 'string',
  release: 'string',
  family: 'string',
  setup: 'string',
  time: 'string',
  'time-on': 'string',
  where: 'several',
  repeats: 'string',
  setups: 'string',
  'machine-table': 'string',
  join: 'string',
  on: 'string',
  remember: 'boolean',
  'keep-plan': 'boolean',
} as const;

const MOST_CHANGES_NAMED = 50;

export async function importCommand(args: string[]): Promise<number> {
  const { files, options } = readArguments(args, OPTIONS);
  const { like, output, force, remember, 'keep-plan': keepsPlan, ...given } = options;
  const named = files.length === 0 && like !== undefined ? undefined : onlyFile(files, 'import');
  checkChoices(given);
  if (named === '-' && like === '-')
    throw new UsageError('Only one of the list and --like can be standard input.');
  if (keepsPlan && like === undefined)
    throw new UsageError('--keep-plan needs the instance whose plan it keeps. Give that with --like.');

  const importInto = async (into?: string, recipe?: Recipe): Promise<number> => {
    const file = named ?? recipe?.list ?? onlyFile(files, 'import');
    const write = await writerTo(output, file, force ? undefined : EXISTS);
    const choices = mergedChoices(recipe?.choices ?? {}, given);
    const home = output === undefined || output === '-' ? (like ?? '-') : output;
    const paths = (remember ?? recipe) && pathsFrom(home, file === '-' ? recipe?.list : file, choices);
    return reportingOn(file, async () => {
      const source = { fileName: file, bytes: await (named ? readBytes : readPlainFile)(file) };
      const request = { source, choices, files: await readTables(choices), into, keepsPlan, paths };
      try {
        const { text = '', notes = [], changes } = runImport(request) ?? {};
        tellNotes(file, [...notes, ...(changes ? changeNotes(changes) : [])]);
        await write([text]);
        return 0;
      } catch (error) {
        if (!(error instanceof Round)) throw error instanceof InputError ? inFlags(error) : error;
        const others = flagsOf({ like, 'keep-plan': keepsPlan, remember, output, force });
        tellRound(file, error, given, (flags) =>
          ['slk import', ...files.map(fileWord), ...flags, ...others].join(' '),
        );
        return 1;
      }
    });
  };
  if (like === undefined) return importInto();
  return reportingOn(like, async () => {
    const base = readFileBytes(await readBytes(like));
    wellFormedRoot(base);
    const recipe = recipeIn(base);
    return importInto(base.text, recipe && seenFromHere(recipe, like));
  });
}

function fileWord(file: string): string {
  return shellWord(/^-./.test(file) ? `./${file}` : file);
}

function changeNotes(groups: readonly ChangeGroup[]): Note[] {
  return [
    ...groups.map(({ title, items }) => note(`${title}: ${formatList(items, 'and', MOST_CHANGES_NAMED)}.`)),
    ...(groups.some(({ isChange }) => isChange) ? [] : [note('No job is new, changed or gone.')]),
  ];
}

function tellRound(
  file: string,
  { questions, answers }: Round,
  given: Choices,
  commandWith: (flags: string[]) => string,
): void {
  for (const { message, code, place } of questions.map(inFlags))
    tell(file, { severity: 'error', message, code, ...place });
  if (!answers) return;
  const choices = answers.reduce((all, { choice }) => mergedChoices(all, choice), given);
  const which =
    questions.length > 1 ? `each of the ${formatCount(questions.length, 'question')}` : 'the question';
  const caution = [...new Set(answers.map((answer) => answer.caution && ` ${answer.caution}`))].join('');
  process.stderr.write(
    `This command gives the first answer to ${which}. Change any that is not yours.${caution}\n  ${commandWith(flagsOf(choices))}\n`,
  );
}
