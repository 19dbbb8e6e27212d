import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

const CORE = ['text', 'model'];
const WAY_IN = ['instance', 'language', 'import'];
const WAY_OUT = ['solver', 'analysis', 'report'];

/** For each folder of src, the folders that it may import from. The two wings never import each other. */
const LAYERS = {
  text: [],
  model: ['text'],
  instance: CORE,
  language: [...CORE, 'instance'],
  import: [...CORE, 'instance', 'language'],
  solver: CORE,
  analysis: [...CORE, 'solver'],
  report: [...CORE, 'solver', 'analysis'],
  editing: [...CORE, ...WAY_IN, 'report'],
  webview: [...CORE, ...WAY_OUT],
  preview: [...CORE, 'import'],
  cli: [...CORE, ...WAY_IN, ...WAY_OUT, 'editing'],
  extension: [...CORE, ...WAY_IN, ...WAY_OUT, 'editing', 'webview', 'preview'],
};

/** Within a folder, an earlier stage may not import from a later one. */
const LATER_STAGES = { 'language/syntax': 'reading', 'import/formats': 'table' };

function layerRules(folder) {
  const [layer] = folder.split('/');
  const others = Object.keys(LAYERS).filter((other) => other !== layer && !LAYERS[layer].includes(other));
  const barred = others.concat('index', LATER_STAGES[folder] ?? []);
  const usesNode = layer === 'cli' || folder === 'extension/platforms';
  const patterns = [
    {
      regex: `^(\\.\\./)+(${barred.join('|')})(/|$)`,
      message: 'See docs/development/architecture.md for the direction of imports.',
    },
    ...(layer === 'extension' ? [] : [{ regex: '^vscode$', message: 'Only src/extension uses VS Code.' }]),
    ...(usesNode ? [] : [{ regex: '^node:', message: 'This code runs in a browser too.' }]),
  ];
  return {
    files: [`src/${folder}/**`],
    rules: {
      'no-restricted-imports': ['error', { patterns }],
      'no-restricted-globals': [
        'error',
        ...(usesNode ? [] : ['process', 'Buffer', 'require']),
        ...(['webview', 'preview'].includes(layer) ? [] : ['window', 'document']),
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
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector: 'MemberExpression[object.type=MetaProperty][property.name=/^(dirname|filename)$/]',
          message: 'This needs Node 20.11. Use import.meta.url.',
        },
      ],
    },
  },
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
  [...Object.keys({ ...LAYERS, ...LATER_STAGES }), 'extension/platforms'].map(layerRules),
);
