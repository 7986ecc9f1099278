import css from '@eslint/css';
import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import baseline from 'eslint-plugin-baseline-js';
import globals from 'globals';
import tseslint from 'typescript-eslint';

/** What each folder of shared/ may import, besides itself. */
const SHARED_LAYERS = {
  geometry: [],
  text: [],
  styles: [],
  cars: ['text'],
  track: ['geometry', 'text'],
  physics: ['geometry', 'track', 'cars'],
  race: ['geometry', 'track', 'cars', 'physics'],
  bots: ['geometry', 'track', 'cars', 'physics', 'race'],
  assists: ['geometry', 'track', 'cars', 'physics', 'bots'],
  field: ['geometry', 'track', 'cars', 'physics', 'race', 'bots'],
  world: ['geometry', 'text', 'track'],
  roam: ['geometry', 'track', 'cars', 'physics', 'race', 'world'],
  protocol: ['geometry', 'track', 'cars', 'physics', 'race', 'bots', 'world', 'roam'],
  career: ['geometry', 'track', 'physics', 'bots', 'world', 'protocol'],
  generator: ['geometry', 'text', 'track', 'cars', 'physics', 'race', 'bots', 'world', 'protocol'],
  game: [
    'geometry',
    'text',
    'track',
    'cars',
    'physics',
    'race',
    'bots',
    'field',
    'world',
    'roam',
    'protocol',
    'career',
    'replay',
    'generator',
  ],
  replay: ['geometry', 'text', 'track', 'cars', 'physics', 'race', 'bots', 'world', 'protocol'],
  pictures: ['geometry', 'text', 'track', 'race'],
  importer: ['geometry', 'text', 'track', 'cars', 'physics', 'race', 'bots', 'world', 'protocol', 'generator'],
  exporter: ['geometry', 'text', 'track', 'race', 'protocol', 'pictures'],
  environment: [
    'geometry',
    'text',
    'track',
    'cars',
    'physics',
    'race',
    'bots',
    'field',
    'world',
    'protocol',
    'generator',
  ],
  catalog: [
    'importer',
    'exporter',
    'text',
    'generator',
    'geometry',
    'track',
    'cars',
    'physics',
    'race',
    'bots',
    'world',
    'roam',
    'protocol',
    'game',
    'replay',
    'pictures',
  ],
};

/** The same for server/, whose loose files are open to all. */
const SERVER_LAYERS = {
  workers: [],
  store: [],
  cluster: [],
  pictures: [],
  sockets: ['cluster'],
  records: ['workers', 'store'],
  rooms: ['workers', 'store', 'records'],
  http: ['workers', 'store', 'cluster', 'pictures', 'sockets', 'records', 'rooms'],
  cli: ['workers', 'store', 'pictures', 'http'],
};

/** The same for client/. Only `screens` joins the others. */
const CLIENT_LAYERS = {
  frame: [],
  storage: [],
  input: ['storage'],
  net: ['frame'],
  local: ['storage', 'net'],
  audio: ['frame'],
  render: ['frame'],
  screens: ['frame', 'storage', 'input', 'net', 'audio', 'render'],
};

/** Packages that one folder of client/ keeps to itself. */
const CLIENT_PACKAGES = { net: ['@colyseus/sdk'], render: ['pixi.js'], screens: ['preact', 'preact-iso'] };

/** The pages use only what Chrome 120, Firefox 121 and Safari 17.2 all had by the end of this year. */
const BASELINE_YEAR = 2023;
/** The pages work without these. */
const OPTIONAL_FEATURES = ['screen-wake-lock', 'canvas-2d-willreadfrequently', 'execcommand', 'share'];
/** Everywhere for years, but listed as newer for a detail that the pages do not use. */
const OLD_FEATURES = ['keyboard-events', 'canvas-2d', 'input-number'];
/** The build adds Safari's prefix to the first, and the rest only tint a scroll bar. */
const OPTIONAL_STYLES = ['user-select', 'scrollbar-color', 'scrollbar-width'];

const forbidImports = (files, group) => ({
  files,
  rules: { 'no-restricted-imports': ['error', { patterns: [{ group, message: 'Imports point one way.' }] }] },
});

/** Every folder may read the styles, which are plain data. */
const closedTo = (layers, layer) =>
  Object.keys(layers)
    .filter((other) => other !== layer && other !== 'styles' && !layers[layer].includes(other))
    .map((other) => `**/${other}/**`);

const sharedLayers = Object.keys(SHARED_LAYERS).map((layer) => {
  const outside = ['**/server/**', '**/client/**', 'node:*', 'pixi.js', 'preact'];
  return forbidImports([`shared/src/${layer}/**`], [...closedTo(SHARED_LAYERS, layer), ...outside]);
});

const serverLayers = Object.keys(SERVER_LAYERS).map((layer) =>
  forbidImports([`server/src/${layer}/**`], [...closedTo(SERVER_LAYERS, layer), '**/client/**']),
);

const clientLayers = Object.keys(CLIENT_LAYERS).map((layer) => {
  const packages = Object.entries(CLIENT_PACKAGES).flatMap(([owner, names]) => (owner === layer ? [] : names));
  // With a server, tracks are generated and races decided there.
  const hostOnly = layer === 'local' ? [] : ['game', 'generator', 'catalog'].map((name) => `**/shared/src/${name}/**`);
  const outside = ['**/server/**', 'node:*', ...packages, ...hostOnly];
  return forbidImports([`client/src/${layer}/**`], [...closedTo(CLIENT_LAYERS, layer), ...outside]);
});

export default defineConfig(
  { ignores: ['dist/', 'data/'] },
  {
    files: ['**/*.{js,ts,tsx}'],
    extends: [js.configs.recommended, tseslint.configs.strict],
    languageOptions: { globals: globals.node },
  },
  {
    files: ['{shared,server,client}/src/**/*.{ts,tsx}', 'client/offline/*.ts'],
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
  {
    files: ['client/src/screens/**'],
    rules: {
      'no-restricted-globals': ['error', { name: 'fetch', message: 'Ask through api.ts, which either host answers.' }],
      'no-restricted-syntax': [
        'error',
        { selector: "JSXOpeningElement[name.name='a']", message: 'Use Link, which works in both builds.' },
      ],
    },
  },
  {
    files: ['{shared,client}/src/**/*.{ts,tsx}', 'client/offline/*.ts'],
    plugins: { baseline },
    rules: {
      'baseline/use-baseline': [
        'error',
        {
          available: BASELINE_YEAR,
          ignoreFeatures: [...OPTIONAL_FEATURES, ...OLD_FEATURES],
          includeWebApis: { preset: 'type-aware' },
          includeJsBuiltins: { preset: 'type-aware' },
        },
      ],
    },
  },
  {
    files: ['client/src/**/*.css'],
    language: 'css/css',
    plugins: { css },
    rules: { 'css/use-baseline': ['error', { available: BASELINE_YEAR, allowProperties: OPTIONAL_STYLES }] },
  },
  sharedLayers,
  forbidImports(['client/**/*.{js,ts,tsx}'], ['**/server/**']),
  forbidImports(['client/src/**'], ['**/server/**', 'node:*']),
  clientLayers,
  forbidImports(['server/**'], ['**/client/**']),
  serverLayers,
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
