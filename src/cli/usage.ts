import { parseArgs } from 'node:util';
import { editDistance } from '../text/editDistance';
import { formatList } from '../text/format';
import { quote } from '../text/printable';

export class UsageError extends Error {}

/** `several` may be given again and again. So may `list`, whose values are joined with commas. */
export type OptionTypes = Record<string, 'boolean' | 'string' | 'several' | 'list'>;
type Values<Types extends OptionTypes> = {
  [Name in keyof Types]?: { boolean: true; string: string; list: string; several: string[] }[Types[Name]];
};

export function suggest(word: string, known: readonly string[]): string {
  const near = known.find((candidate) => editDistance(word, candidate, 2) <= 2);
  return near
    ? `Did you mean ${near}?`
    : known.length > 0
      ? `Use ${formatList(known, 'or', 20)}.`
      : 'This command takes none.';
}

export function readArguments<Types extends OptionTypes>(
  args: string[],
  types: Types,
): { files: string[]; options: Values<Types> } {
  const options = Object.fromEntries(
    Object.entries(types).map(([name, type]) => [
      name,
      {
        type: type === 'boolean' ? type : ('string' as const),
        multiple: type === 'several' || type === 'list',
        ...(name === 'output' && { short: 'o' }),
      },
    ]),
  );
  const { positionals, values, tokens } = parseArgs({
    args,
    options,
    strict: false,
    allowPositionals: true,
    tokens: true,
  });
  for (const token of tokens) {
    if (token.kind !== 'option') continue;
    const { name, rawName, value } = token;
    if (!Object.hasOwn(types, name)) {
      throw new UsageError(
        `${quote(rawName)} is not an option. ${suggest(
          rawName,
          Object.keys(types).map((known) => `--${known}`),
        )}`,
      );
    }
    if (
      types[name] !== 'boolean' &&
      (value === undefined || value.startsWith('--') || (name === 'output' && value === ''))
    )
      throw new UsageError(`${rawName} needs a value after it.`);
    if (types[name] === 'boolean' && value !== undefined)
      throw new UsageError(`${rawName} takes no value. Leave ${quote(value)} out.`);
  }
  const joined = Object.entries(values).map(([name, value]) => [
    name,
    types[name] === 'list' ? String(value) : value,
  ]);
  return { files: positionals, options: Object.fromEntries(joined) as Values<Types> };
}

export function onlyFile(files: string[], command: string): string {
  if (files.length === 1) return files[0];
  throw new UsageError(
    `slk ${command} takes one file, or - for standard input, but got ${files.length === 0 ? 'none' : formatList(files.map(quote))}.`,
  );
}
