import { fail, runCommandLine } from './commandLine';

// A reader such as `head` may close the pipe when it has seen enough, which is no failure.
process.stdout.on('error', (error: NodeJS.ErrnoException) =>
  process.exit(error.code === 'EPIPE' ? 0 : fail(error)),
);
process.stderr.on('error', () => {});

void runCommandLine(process.argv.slice(2)).then((status) => (process.exitCode = status));
