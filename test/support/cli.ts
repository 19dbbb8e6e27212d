import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { OFFLINE_ENV } from './offline';
import { CLI, ROOT } from './paths';

export function slk(args, { input, cwd = ROOT, nodeFlags = [] } = {}) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [...nodeFlags, CLI, ...args], {
    input,
    cwd,
    env: OFFLINE_ENV,
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  });
  return { status, stdout, stderr };
}

/** A folder for the tests of a `describe`, removed after them. */
export function useScratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'slk-test-'));
  after(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** The words of a command line whose only quotes are double ones. */
export function wordsOf(line) {
  return line.match(/"[^"]*"|\S+/g).map((word) => word.replaceAll('"', ''));
}
