import { version } from '../../package.json';
import { printable, quote } from '../text/printable';
import { CHECK_HELP, FIT_HELP, IMPORT_HELP, OVERVIEW, SOLVE_HELP } from './help';
import { suggest, UsageError } from './usage';

interface Command {
  help: string;
  run(args: string[]): Promise<number>;
}

const COMMANDS = new Map<string, Command>([
  ['solve', { help: SOLVE_HELP, run: async (args) => (await import('./solve')).solveCommand(args) }],
  ['check', { help: CHECK_HELP, run: async (args) => (await import('./check')).checkCommand(args) }],
  ['fit', { help: FIT_HELP, run: async (args) => (await import('./fit')).fitCommand(args) }],
  ['import', { help: IMPORT_HELP, run: async (args) => (await import('./import')).importCommand(args) }],
]);

async function run([name, ...args]: string[]): Promise<number> {
  const flags = [name, ...args.slice(0, args.includes('--') ? args.indexOf('--') : undefined)];
  const command = COMMANDS.get(name);
  if (name === 'help' || flags.includes('--help') || flags.includes('-h'))
    process.stdout.write((command ?? COMMANDS.get(args[0]))?.help ?? OVERVIEW);
  else if (flags.includes('--version')) process.stdout.write(`${version}\n`);
  else if (name === undefined) throw new UsageError('Give a command: solve, check, import or fit.');
  else if (command) return command.run(args);
  else throw new UsageError(`${quote(name)} is not a command. ${suggest(name, [...COMMANDS.keys()])}`);
  return 0;
}

function fail(error: unknown): number {
  const isUsage = error instanceof UsageError;
  const message = error instanceof Error ? error.message : String(error);
  const name = process.argv[2];
  const pointer = `See slk ${COMMANDS.has(name) ? `${name} ` : ''}--help.\n`;
  process.stderr.write(`slk: error: ${printable(message)}\n${isUsage ? pointer : ''}`);
  return isUsage ? 2 : 1;
}

// A reader such as `head` may close the pipe when it has seen enough, which is no failure.
process.stdout.on('error', (error: NodeJS.ErrnoException) =>
  process.exit(error.code === 'EPIPE' ? 0 : fail(error)),
);
process.stderr.on('error', () => {});

void run(process.argv.slice(2))
  .catch(fail)
  .then((status) => (process.exitCode = status));
