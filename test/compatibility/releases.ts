// How recordings are stored: a folder for each release, with one line for each file or distinct reply.

import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

const FOLDER = join('test', 'compatibility', 'releases');
const PARTS = ['files', 'commands', 'calls', 'program', 'manifest', 'panel'];

export function readReleases(root) {
  return readdirSync(join(root, FOLDER)).map((name) => {
    const read = (part) => JSON.parse(readFileSync(join(root, FOLDER, name, `${part}.json`), 'utf8'));
    return { name, ...Object.fromEntries(PARTS.map((part) => [part, read(part)])) };
  });
}

/** Fails where the release has been recorded already: a recording is never made again. */
export function writeRelease(root, release) {
  const folder = join(root, FOLDER, release.name);
  mkdirSync(dirname(folder), { recursive: true });
  mkdirSync(folder);
  for (const part of PARTS) {
    const value = release[part];
    const text = Array.isArray(value)
      ? `[\n${value.map((line) => JSON.stringify(line)).join(',\n')}\n]`
      : JSON.stringify(value, undefined, 2);
    writeFileSync(join(folder, `${part}.json`), `${text}\n`);
  }
  return folder;
}

/** Text stays readable. Other bytes are kept in base64, out of reach of editors and of git's line ends. */
export function packFile(name, content) {
  const bytes = Buffer.from(content);
  const isText = !bytes.includes(0) && bytes.equals(Buffer.from(bytes.toString()));
  return isText ? { name, text: bytes.toString() } : { name, base64: bytes.toString('base64') };
}

export function unpackFiles(files, folder) {
  for (const { name, text, base64 } of files) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text ?? Buffer.from(base64, 'base64'));
  }
}
