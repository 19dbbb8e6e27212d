// Bundles the extension, its worker and page, the command line and the library into dist/.
// --debug leaves the bundles readable and skips the declarations. --watch does so again whenever a source file is saved.

import { execFileSync } from 'node:child_process';
import { chmodSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { build, context } from 'esbuild';

const require = createRequire(import.meta.url);
const isWatching = process.argv.includes('--watch');
const isDebug = isWatching || process.argv.includes('--debug');
const shared = {
  bundle: true,
  metafile: true,
  minify: !isDebug,
  sourcemap: isDebug,
  logLevel: 'warning',
  // jsonc-parser's UMD entry breaks inside a bundle.
  mainFields: ['module', 'main'],
};
const node = { ...shared, platform: 'node', format: 'cjs', target: 'node20' };
const browser = { ...shared, target: 'es2022', mainFields: ['browser', ...shared.mainFields] };
const PLATFORMS = 'src/extension/platforms';

const BUNDLES = [
  {
    ...node,
    entryPoints: { extension: `${PLATFORMS}/desktop.ts`, worker: `${PLATFORMS}/desktopWorker.ts` },
    outdir: 'dist',
    external: ['vscode'],
  },
  {
    ...browser,
    entryPoints: [`${PLATFORMS}/browser.ts`],
    outfile: 'dist/web/extension.js',
    format: 'cjs',
    external: ['vscode'],
  },
  { ...browser, entryPoints: [`${PLATFORMS}/browserWorker.ts`], outfile: 'dist/web/worker.js' },
  {
    ...browser,
    entryPoints: { webview: 'src/webview/main.tsx', preview: 'src/preview/main.tsx' },
    outdir: 'dist',
  },
  {
    ...node,
    entryPoints: ['src/cli/main.ts'],
    outfile: 'dist/cli.js',
    banner: { js: '#!/usr/bin/env node' },
  },
  // Left readable, for those who step into it.
  { ...node, entryPoints: ['src/index.ts'], outfile: 'dist/index.js', minify: false },
];

rmSync('dist', { recursive: true, force: true });
const results = await Promise.all(BUNDLES.map((bundle) => build(bundle)));
chmodSync('dist/cli.js', 0o755);

// `import` gets the same code as `require`, so that there is one InputError class.
const names = Object.keys(require('./dist/index.js')).join(', ');
writeFileSync('dist/index.mjs', `import library from './index.js';\nexport const { ${names} } = library;\n`);

if (!isDebug) {
  execFileSync(process.execPath, [require.resolve('typescript/bin/tsc'), '-p', 'tsconfig.types.json'], {
    stdio: 'inherit',
  });
  writeFileSync('dist/index.d.mts', "export * from './types/index.js';\n");
}

const bundled = results.flatMap(({ metafile }) => Object.keys(metafile.inputs));
const packages = new Set(bundled.flatMap((path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? []));
const notices = [...packages].sort().map((folder) => {
  const licence = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
  return `${folder.split('node_modules/').at(-1)}\n\n${readFileSync(`${folder}/${licence}`, 'utf8').trim()}\n`;
});
writeFileSync('dist/THIRD-PARTY-NOTICES.txt', notices.join(`\n${'-'.repeat(80)}\n\n`));

if (isWatching) {
  for (const bundle of BUNDLES) await (await context({ ...bundle, logLevel: 'info' })).watch();
}
