import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { name, version } from '../../package.json';

export const ROOT = resolve(__dirname, '..', '..');
export const CLI = join(ROOT, 'dist', 'cli.js');
export const VSIX = join(ROOT, `${name}-${version}.vsix`);
export const OUTPUT = join(ROOT, '.test-output');
export const FILES = join(ROOT, 'test', 'fixtures', 'files');
export const LISTS = join(ROOT, 'test', 'fixtures', 'lists');
/** Public instances, which are not part of the repository. */
export const PUBLIC_DATA = process.env.SLK_DATA ?? resolve(ROOT, '..', 'shared', 'data');
export const OR_LIBRARY = process.env.SLK_OR_LIBRARY ?? join(PUBLIC_DATA, 'orlib');

export const example = (file) => readFileSync(join(ROOT, 'examples', file), 'utf8');

export const fixtureText = (name) => readFileSync(join(ROOT, 'test', 'fixtures', name), 'utf8');
