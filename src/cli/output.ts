// Where a result goes: standard output, or a file that is written whole or not at all.

import { once } from 'node:events';
import { fstatSync, rmSync, type BigIntStats } from 'node:fs';
import { chmod, open, realpath, rename, rm, stat, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { UsageError } from './usage';

export const OUTPUT_OPTIONS = { output: 'string', force: 'boolean' } as const;

const REASONS: Record<string, string> = {
  ENOENT: 'Its folder does not exist. Create that first, or choose another.',
  ENOTDIR: 'Part of its path is not a folder. Check the path.',
  EISDIR: 'It is a folder. Name a file in it.',
  EACCES: 'You may not write there. Choose another place.',
  EROFS: 'The disk is read-only. Choose another place.',
  EPERM: 'It is read-only, or open in another program. Close it, or choose another name.',
  EBUSY: 'It is open in another program. Close it, or choose another name.',
  ENOSPC: 'The disk is full. Free some space.',
};

export type Writer = (chunks: Iterable<string>) => Promise<void>;

/** Says why a file that exists must not be replaced, or nothing where it may be. */
export type Objection = (path: string) => Promise<string | undefined>;

export const EXISTS: Objection = () => Promise.resolve('exists already');

/** Checks the place at once, so that a mistake shows before a long search and not after it. */
export async function writerTo(
  output: string | undefined,
  input: string,
  objection?: Objection,
): Promise<Writer> {
  if (output === undefined || output === '-') return print;
  const [existing, source] = [
    await statOf(output),
    input === '-' ? fstatSync(0, { bigint: true }) : await statOf(input),
  ];
  if (existing?.isDirectory()) throw unwritable(output, 'EISDIR');
  // A device or a pipe cannot be replaced, and holds nothing to lose.
  if (existing && !existing.isFile()) return (chunks) => explaining(output, writeFile(output, chunks));
  if (existing && existing.ino === source?.ino && existing.dev === source.dev)
    throw new UsageError(`--output is ${named(output)}, the file that is being read. Choose another name.`);
  const reason = existing && (await objection?.(output));
  if (reason)
    throw new Error(`${named(output)} ${reason}. Choose another name, or add --force to overwrite it.`);
  if (existing && !(existing.mode & 0o200n)) throw unwritable(output, 'EPERM');
  await explaining(output, stat(dirname(output)));
  return (chunks) => explaining(output, replaceFile(output, existing, chunks));
}

/** For a file that is changed on purpose, such as an instance that gets its plan. */
export async function fileReplacer(path: string): Promise<(content: Uint8Array) => Promise<void>> {
  const existing = await statOf(path);
  if (!existing?.isFile())
    throw new UsageError(
      `--save-plan needs a file that it can write, and ${named(path)} is none. Save the instance first.`,
    );
  if (!(existing.mode & 0o200n)) throw unwritable(path, 'EPERM');
  return (content) => explaining(path, replaceFile(path, existing, [content]));
}

/** Writes to standard output no faster than the reader takes it. */
async function print(chunks: Iterable<string>): Promise<void> {
  for (const chunk of chunks) {
    if (!process.stdout.write(chunk)) await once(process.stdout, 'drain');
  }
}

async function replaceFile(
  path: string,
  existing: BigIntStats | undefined,
  chunks: Iterable<string | Uint8Array>,
): Promise<void> {
  // Through a link, the file that it points to is replaced.
  const target = existing ? await realpath(path) : path;
  const draft = join(dirname(target), `.slk-${crypto.randomUUID()}.tmp`);
  const abandon = (signal: NodeJS.Signals): void => {
    rmSync(draft, { force: true });
    process.kill(process.pid, signal);
  };
  process.once('SIGINT', abandon).once('SIGTERM', abandon);
  const file = await open(draft, 'wx');
  try {
    await writeFile(file, chunks).finally(() => file.close());
    if (existing) await chmod(draft, Number(existing.mode));
    await rename(draft, target);
  } finally {
    await rm(draft, { force: true });
  }
}

function statOf(path: string): Promise<BigIntStats | undefined> {
  return stat(path, { bigint: true }).catch(() => undefined);
}

const named = (path: string): string => `"${path}"`;

function unwritable(path: string, code: string): Error {
  return new Error(
    `${named(path)} was not written. ${REASONS[code] ?? `The system says ${code}. Choose another place.`}`,
  );
}

async function explaining(path: string, work: Promise<unknown>): Promise<void> {
  await work.catch((error: NodeJS.ErrnoException) => {
    throw error.syscall && error.code ? unwritable(path, error.code) : error;
  });
}
