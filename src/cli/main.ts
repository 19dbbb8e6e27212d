import { version } from '../../package.json';
import { printable, quote } from '../text/printable';
import { HELP, suggest, UsageError } from './usage';

const COMMANDS: Record<string, (args: string[]) => Promise<number>> = {
  solve: async (args) => (await import('./solve')).solveCommand(args),
  check: async (args) => (await import('./check')).checkCommand(args),
  fit: async (args) => (await import('./fit')).fitCommand(args),
  import: async (args) => (await import('./import')).importCommand(args),
};

async function run([command, ...args]: string[]): Promise<number> {
  const flags = [command, ...args.slice(0, args.includes('--') ? args.indexOf('--') : undefined)];
  if (command === 'help' || flags.includes('--help') || flags.includes('-h')) process.stdout.write(HELP);
  else if (flags.includes('--version')) process.stdout.write(`${version}\n`);
  else if (command === undefined) throw new UsageError('Give a command: solve, check, import or fit.');
  else if (Object.hasOwn(COMMANDS, command)) return COMMANDS[command](args);
  else throw new UsageError(`${quote(command)} is not a command. ${suggest(command, Object.keys(COMMANDS))}`);
  return 0;
}

function fail(error: unknown): number {
  const isUsage = error instanceof UsageError;
  const message = error instanceof Error ? error.message : String(error);
  process.stderr.write(`slk: error: ${printable(message)}\n${isUsage ? 'See slk --help.\n' : ''}`);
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
