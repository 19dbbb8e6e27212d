// Asks a build, and keeps only what is promised of its reply. Wording and layout are left out.

import { execFile, spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import ICAL from 'ical.js';
import { parse as parseJsonc } from 'jsonc-parser';
import Papa from 'papaparse';
import { OFFLINE_ENV } from '../support/offline';

function rowsOf(csv, hasSemicolons) {
  const { data } = Papa.parse(csv, {
    delimiter: hasSemicolons ? ';' : ',',
    // A decimal point among semicolons must not pass for a number.
    transform: (cell) =>
      hasSemicolons
        ? cell.replace(/^(-?\d+)([.,])(?=\d)/, (_, whole, mark) => whole + (mark === ',' ? '.' : ','))
        : cell,
    dynamicTyping: true,
    skipEmptyLines: true,
  });
  return data;
}

function eventsOf(ics) {
  const events = new ICAL.Component(ICAL.parse(ics)).getAllSubcomponents('vevent');
  return Object.fromEntries(
    events.map((event) => {
      const { uid, startDate, endDate, location } = new ICAL.Event(event);
      return [uid, { start: String(startDate), end: String(endDate), location }];
    }),
  );
}

function outputOf(command, stdout) {
  if (stdout === '') return null;
  const asks = (format) => new RegExp(`--${format}|(--output|-o) \\S+\\.${format}`).test(command);
  if (asks('json')) return JSON.parse(stdout);
  if (/^(import|fit.* --like)/.test(command)) return parseJsonc(stdout, [], { allowTrailingComma: true });
  if (asks('csv'))
    return {
      hasByteOrderMark: stdout.startsWith('\ufeff'),
      rows: rowsOf(stdout, command.includes('--semicolons')),
    };
  if (asks('ics')) return { events: eventsOf(stdout) };
  return /^<!doctype html/i.test(stdout) ? 'html' : /^<\?xml[^>]*>\s*<svg/.test(stdout) ? 'svg' : 'text';
}

function runBuild(build, folder, args, input) {
  return new Promise((resolve) => {
    const child = execFile(
      process.execPath,
      [join(build, 'dist', 'cli.js'), ...args],
      { cwd: folder, env: OFFLINE_ENV },
      (error, stdout, stderr) => resolve({ status: error?.code ?? 0, stdout, stderr }),
    );
    child.stdin.end(input && readFileSync(join(folder, input)));
  });
}

/** Runs `slk` in a folder of input files. `< FILE` at the command's end feeds standard input, and the file of `--output` counts as the output. */
export async function observeCommand(build, folder, command, run = runBuild) {
  const [line, input] = command.split(' < ');
  const { status, stdout, stderr } = await run(build, folder, line.split(' '), input);
  const codes = [...stderr.matchAll(/^.+?:\d+:\d+: (\w+): .*\[([\w-]+)\]$/gm)].map(
    ([, severity, code]) => `${severity} ${code}`,
  );
  const written = / (?:--output|-o) (\S+)/.exec(line)?.[1];
  const text = written && status === 0 ? readFileSync(join(folder, written), 'utf8') : stdout;
  return { status, codes: [...new Set(codes)], output: outputOf(command, text) };
}

/** A call is a function's name, a file, and perhaps a time limit. */
export function observeCall(build, folder, call) {
  const library = createRequire(__filename)(join(build, 'dist', 'index.js'));
  const [name, file, timeLimit = 6000] = call.split(' ');
  const bytes = readFileSync(join(folder, file));
  try {
    if (name === 'parse') {
      const { instance = null, diagnostics } = library.parse(bytes);
      const places = diagnostics.map(({ severity, code, line, column }) => [severity, code, line, column]);
      return { instance, diagnostics: places };
    }
    const instance = parseJsonc(bytes.toString());
    const inFileOrder = { sequence: instance.jobs.map((job, index) => job.id ?? index + 1) };
    const result = library[name](
      instance,
      name === 'evaluate' ? inFileOrder : { timeLimit: Number(timeLimit) },
    );
    return JSON.parse(JSON.stringify(result, (_, value) => (ArrayBuffer.isView(value) ? [...value] : value)));
  } catch (error) {
    if (!(error instanceof library.InputError)) throw error;
    return { thrown: error.code };
  }
}

/** Compiles the folder's program strictly against a build's declarations, and gives what it prints. */
export function observeProgram(build, folder) {
  // Without a manifest of its own, the folder would belong to any package that lies above it.
  writeFileSync(join(folder, 'package.json'), '{}');
  const link = join(folder, 'node_modules', 'slk-scheduler');
  mkdirSync(dirname(link), { recursive: true });
  // A second try finds the link there, and must still show why the first failed.
  if (!existsSync(link)) symlinkSync(build, link, 'junction');
  const node = (...args) => {
    const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd: folder, encoding: 'utf8' });
    if (status !== 0) throw new Error(stdout + stderr);
    return stdout;
  };
  node(
    require.resolve('typescript/bin/tsc'),
    '--strict',
    '--skipDefaultLibCheck',
    '--module',
    'nodenext',
    'program.mts',
  );
  return JSON.parse(node('program.mjs'));
}

const byKey = (items, keyOf, valueOf) =>
  Object.fromEntries(items.map((item) => [keyOf(item), valueOf(item)]));

/** The names in a package's manifest that users' settings, key bindings and scripts refer to. */
export function observeManifest(build) {
  const manifest = JSON.parse(readFileSync(join(build, 'package.json'), 'utf8'));
  const { commands, configuration, keybindings, languages } = manifest.contributes;
  const setOf = (names) => byKey(names, String, () => true);
  return {
    extensionId: `${manifest.publisher}.${manifest.name}`,
    executables: setOf(Object.keys(manifest.bin)),
    entryPoints: setOf(Object.keys(manifest.exports)),
    commands: setOf(commands.map(({ command }) => command)),
    viewTypes: setOf(manifest.activationEvents.flatMap((event) => event.split('onWebviewPanel:').slice(1))),
    languages: byKey(
      languages,
      ({ id }) => id,
      ({ extensions }) => setOf(extensions),
    ),
    keybindings: byKey(
      keybindings,
      ({ key }) => key,
      ({ command, mac, when }) => ({ command, mac, when }),
    ),
    settings: byKey(
      Object.entries(configuration.properties),
      ([key]) => key,
      ([, { type, default: value, scope }]) => ({ type, default: value, scope }),
    ),
  };
}
