import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';

/** What each folder of shared/ may import, besides itself. */
const SHARED_LAYERS = {
  geometry: [],
  track: ['geometry'],
  physics: ['geometry', 'track'],
  race: ['geometry', 'track', 'physics'],
  bots: ['geometry', 'track', 'physics', 'race'],
  world: ['geometry', 'track'],
  roam: ['geometry', 'track', 'physics', 'race', 'world'],
  protocol: ['geometry', 'track', 'physics', 'race', 'bots', 'world', 'roam'],
  replay: ['geometry', 'track', 'physics', 'race', 'bots', 'world', 'protocol'],
};

const forbidImports = (files, group) => ({
  files,
  rules: { 'no-restricted-imports': ['error', { patterns: [{ group, message: 'Imports point one way.' }] }] },
});

const sharedLayers = Object.entries(SHARED_LAYERS).map(([layer, below]) => {
  const others = Object.keys(SHARED_LAYERS).filter((other) => other !== layer && !below.includes(other));
  const outside = ['**/server/**', '**/client/**', 'node:*', 'pixi.js', 'preact'];
  return forbidImports([`shared/src/${layer}/**`], [...others.map((other) => `**/${other}/**`), ...outside]);
});

export default defineConfig(
  { ignores: ['dist/', 'data/'] },
  js.configs.recommended,
  tseslint.configs.strict,
  { languageOptions: { globals: globals.node } },
  {
    files: ['{shared,server,client}/src/**/*.{ts,tsx}'],
    extends: [tseslint.configs.recommendedTypeCheckedOnly],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      eqeqeq: 'error',
    },
  },
  {
    files: ['shared/src/**'],
    rules: {
      'no-restricted-properties': ['error', { object: 'Math', property: 'random', message: 'Use a seeded stream.' }],
      'no-restricted-globals': ['error', { name: 'Date', message: 'The simulation has no clock.' }],
    },
  },
  sharedLayers,
  forbidImports(['client/**'], ['**/server/**', 'node:*']),
  forbidImports(['server/**'], ['**/client/**']),
  {
    files: ['tests/**'],
    rules: {
      '@typescript-eslint/no-non-null-assertion': 'off',
      'no-restricted-syntax': [
        'error',
        {
          selector: "ExpressionStatement > CallExpression[callee.object.name='fc'][callee.property.name='assert']",
          message: 'Await fc.assert, or a property that fails may not fail its test.',
        },
      ],
    },
  },
);
