import { version } from '../../package.json';
import { printable, quote } from '../text/printable';
import { CHECK_HELP, FIT_HELP, IMPORT_HELP, OVERVIEW, QUOTE_HELP, SOLVE_HELP } from './help';
import { suggest, UsageError } from './usage';

interface Command {
  help: string;
  run(args: string[]): Promise<number>;
}

const COMMANDS = new Map<string, Command>([
  ['solve', { help: SOLVE_HELP, run: async (args) => (await import('./solve')).solveCommand(args) }],
  ['quote', { help: QUOTE_HELP, run: async (args) => (await import('./quote')).quoteCommand(args) }],
  ['check', { help: CHECK_HELP, run: async (args) => (await import('./check')).checkCommand(args) }],
  ['fit', { help: FIT_HELP, run: async (args) => (await import('./fit')).fitCommand(args) }],
  ['import', { help: IMPORT_HELP, run: async (args) => (await import('./import')).importCommand(args) }],
]);

/** Does what the arguments ask, and gives the exit status. */
export function runCommandLine(args: string[]): Promise<number> {
  return run(args).catch((error: unknown) => fail(error, args[0]));
}

async function run([name, ...args]: string[]): Promise<number> {
  const flags = [name, ...args.slice(0, args.includes('--') ? args.indexOf('--') : undefined)];
  const command = COMMANDS.get(name);
  if (name === 'help' || flags.includes('--help') || flags.includes('-h'))
    process.stdout.write((command ?? COMMANDS.get(args[0]))?.help ?? OVERVIEW);
  else if (flags.includes('--version')) process.stdout.write(`${version}\n`);
  else if (name === undefined) throw new UsageError('Give a command: solve, quote, check, import or fit.');
  else if (command) return command.run(args);
  else throw new UsageError(`${quote(name)} is not a command. ${suggest(name, [...COMMANDS.keys()])}`);
  return 0;
}

/** Tells the user of an error, and gives the exit status. */
export function fail(error: unknown, name = ''): number {
  const isUsage = error instanceof UsageError;
  const message = error instanceof Error ? error.message : String(error);
  const pointer = `See slk ${COMMANDS.has(name) ? `${name} ` : ''}--help.\n`;
  process.stderr.write(`slk: error: ${printable(message)}\n${isUsage ? pointer : ''}`);
  return isUsage ? 2 : 1;
}
