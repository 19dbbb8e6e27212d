// Asks a build, and keeps only what is promised of its reply. Wording and layout are left out.

import { execFile, spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { parse as parseJsonc } from 'jsonc-parser';
import Papa from 'papaparse';
import { OFFLINE_ENV } from '../vscode/support/offline';

function outputOf(command, stdout) {
  if (stdout === '') return null;
  if (command.includes('--json')) return JSON.parse(stdout);
  if (/^(import|fit)/.test(command)) return parseJsonc(stdout, [], { allowTrailingComma: true });
  if (command.includes('--csv')) {
    const rows = Papa.parse(stdout, { delimiter: ',', dynamicTyping: true, skipEmptyLines: true }).data;
    return { hasByteOrderMark: stdout.startsWith('\ufeff'), rows };
  }
  return /^<!doctype html/i.test(stdout) ? 'html' : /^<\?xml[^>]*>\s*<svg/.test(stdout) ? 'svg' : 'text';
}

/** Runs `slk` in a folder of input files. `< FILE` at the command's end feeds standard input. */
export function observeCommand(build, folder, command) {
  const [line, input] = command.split(' < ');
  const args = [join(build, 'dist', 'cli.js'), ...line.split(' ')];
  return new Promise((resolve) => {
    const child = execFile(
      process.execPath,
      args,
      { cwd: folder, env: OFFLINE_ENV },
      (error, stdout, stderr) => {
        const codes = [...stderr.matchAll(/^.+?:\d+:\d+: (\w+): .*\[([\w-]+)\]$/gm)].map(
          ([, severity, code]) => `${severity} ${code}`,
        );
        resolve({ status: error?.code ?? 0, codes: [...new Set(codes)], output: outputOf(command, stdout) });
      },
    );
    child.stdin.end(input && readFileSync(join(folder, input)));
  });
}

export function observeCall(build, folder, call) {
  const library = createRequire(__filename)(join(build, 'dist', 'index.js'));
  const [name, file] = call.split(' ');
  const bytes = readFileSync(join(folder, file));
  try {
    if (name === 'parse') {
      const { instance = null, diagnostics } = library.parse(bytes);
      const places = diagnostics.map(({ severity, code, line, column }) => [severity, code, line, column]);
      return { instance, diagnostics: places };
    }
    const instance = parseJsonc(bytes.toString());
    const inFileOrder = { sequence: instance.jobs.map((job, index) => job.id ?? index + 1) };
    const result = library[name](instance, name === 'evaluate' ? inFileOrder : { timeLimit: 6000 });
    return JSON.parse(JSON.stringify(result, (_, value) => (ArrayBuffer.isView(value) ? [...value] : value)));
  } catch (error) {
    if (!(error instanceof library.InputError)) throw error;
    return { thrown: error.code };
  }
}

/** Compiles the folder's program strictly against a build's declarations, and gives what it prints. */
export function observeProgram(build, folder) {
  mkdirSync(join(folder, 'node_modules'));
  symlinkSync(build, join(folder, 'node_modules', 'slk-scheduler'), 'junction');
  const node = (...args) => {
    const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd: folder, encoding: 'utf8' });
    if (status !== 0) throw new Error(stdout + stderr);
    return stdout;
  };
  node(require.resolve('typescript/bin/tsc'), '--strict', '--module', 'nodenext', 'program.mts');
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
