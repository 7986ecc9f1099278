// Tests start many processes and threads from the source. With a cache, each is spared stripping and compiling it again.
process.env.NODE_COMPILE_CACHE ??= `${import.meta.dirname}/node_modules/.cache/compiled`;

// These are globals too, and slow in the sandbox, but no constant may take their names. See tests/support/environment.js.
const optimizer = { simplify: false, globals: { vars: { Infinity: '1/0', NaN: '0/0' } } };

const suite = (name) => ({
  displayName: name,
  testMatch: [`<rootDir>/tests/${name}/**/*.test.ts`],
  extensionsToTreatAsEsm: ['.ts'],
  modulePathIgnorePatterns: ['<rootDir>/dist/'],
  transform: {
    '\\.ts$': [
      '@swc/jest',
      {
        jsc: {
          target: 'es2023',
          parser: { syntax: 'typescript' },
          transform: { optimizer },
          experimental: { keepImportAttributes: true },
        },
      },
    ],
  },
  testEnvironment: '<rootDir>/tests/support/environment.js',
  setupFiles: ['<rootDir>/tests/support/seed-properties.ts'],
});

export default {
  projects: ['unit', 'integration', 'e2e', 'circuits', 'cluster', 'install', 'simulators', 'browsers'].map(suite),
  testTimeout: 120_000,
};
