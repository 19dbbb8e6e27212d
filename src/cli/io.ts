import { createReadStream } from 'node:fs';
import { readFile, stat } from 'node:fs/promises';
import { MAX_BYTES, TOO_LARGE } from '../instance/limits';
import { InputError } from '../model/errors';
import { printable } from '../text/printable';

const REASONS: Record<string, string> = {
  ENOENT: 'There is no such file. Check its name and folder.',
  EISDIR: 'This is a folder. Name a file in it.',
  EACCES: 'You may not read this file. Check its permissions.',
};

export interface Message {
  severity: string;
  message: string;
  code?: string;
  line?: number;
  column?: number;
}

export function tell(file: string, { severity, message, code, line = 1, column = 1 }: Message): void {
  const text = `${file === '-' ? '<stdin>' : file}:${line}:${column}: ${severity}: ${message}${code ? ` [${code}]` : ''}`;
  process.stderr.write(`${printable(text)}\n`);
}

/** Reads a file or standard input, but never much more than the size limit. */
export async function readBytes(file: string): Promise<Uint8Array> {
  try {
    const stats = file === '-' ? undefined : await stat(file);
    if (stats && stats.size > MAX_BYTES) throw new InputError('limit', TOO_LARGE);
    if (stats?.isFile()) return await readFile(file);
    const chunks: Buffer[] = [];
    let size = 0;
    for await (const chunk of (stats ? createReadStream(file) : process.stdin) as AsyncIterable<Buffer>) {
      if ((size += chunk.length) > MAX_BYTES) throw new InputError('limit', TOO_LARGE);
      chunks.push(chunk);
    }
    return Buffer.concat(chunks);
  } catch (error) {
    if (error instanceof InputError) throw error;
    const { code = '' } = error as NodeJS.ErrnoException;
    throw new InputError(
      'unreadable',
      REASONS[code] ?? `The file cannot be read (${code}). Check its name and permissions.`,
    );
  }
}

/** Runs a task on a file, and reports bad input as an error in that file. */
export async function reportingOn(file: string, task: () => Promise<number>): Promise<number> {
  try {
    return await task();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    tell(file, { severity: 'error', message: error.message, code: error.code, ...error.place });
    return 1;
  }
}
