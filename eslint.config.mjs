import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** For each folder of src, the folders that it may import from. Imports point towards the model. */
const LAYERS = {
  model: [],
  solver: ['model'],
  report: ['model', 'solver'],
  language: ['model', 'solver', 'report'],
  import: ['model', 'language'],
  webview: ['model', 'solver', 'report', 'language'],
  cli: ['model', 'solver', 'report', 'language', 'import'],
  extension: ['model', 'solver', 'report', 'language', 'import', 'webview'],
};

function layerRules([layer, allowed]) {
  const barred = Object.keys(LAYERS).filter((other) => other !== layer && !allowed.includes(other));
  const usesNode = layer === 'cli' || layer === 'extension';
  const patterns = [
    { regex: `^(\\.\\./)+(${barred.join('|')})/`, message: 'Imports point towards the model.' },
    ...(layer === 'extension' ? [] : [{ regex: '^vscode$', message: 'Only src/extension uses VS Code.' }]),
    ...(usesNode ? [] : [{ regex: '^node:', message: 'The core does no I/O, and runs in a browser too.' }]),
  ];
  return {
    files: [`src/${layer}/**`],
    rules: {
      'no-restricted-imports': ['error', { patterns }],
      'no-restricted-globals': [
        'error',
        ...(usesNode ? [] : ['process', 'Buffer', 'require']),
        ...(layer === 'webview' ? [] : ['window', 'document']),
      ],
    },
  };
}

export default defineConfig(
  { ignores: ['dist', '.test-output', '.vscode-test'] },
  js.configs.recommended,
  typescript.configs.recommended,
  { files: ['**/*.mjs'], languageOptions: { globals: globals.node } },
  {
    files: ['src/**/*.{ts,tsx}'],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/consistent-type-imports': 'error',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/unbound-method': 'off',
    },
  },
  Object.entries(LAYERS).map(layerRules),
);
