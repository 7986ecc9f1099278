import preact from '@preact/preset-vite';
import { defaultClientConditions, defineConfig } from 'vite';
import { offline } from './offline/plugin.ts';

/** Shaders are strings, which the minifier leaves alone. Their comments and indents need not be downloaded. */
const smallShaders = () => ({
  name: 'small-shaders',
  enforce: 'pre',
  transform: (code) => (code.includes('/* glsl */') ? code.replace(/^ +(\/\/.*)?/gm, '') : undefined),
});

export default defineConfig(({ mode }) => {
  const isStatic = mode === 'static';
  return {
    root: import.meta.dirname,
    base: isStatic ? './' : '/',
    plugins: [smallShaders(), preact(), isStatic && offline()],
    resolve: {
      // Chooses the host: see `imports` in package.json.
      conditions: [...(isStatic ? ['static'] : []), ...defaultClientConditions],
      // Its main build needs Node's Buffer.
      alias: { 'csv-parse/sync': 'csv-parse/browser/esm/sync' },
    },
    build: {
      outDir: isStatic ? '../dist/static' : '../dist/client',
      emptyOutDir: true,
      chunkSizeWarningLimit: 1000,
      rolldownOptions: { checks: { bundlerTimings: false } },
    },
    worker: { format: 'es' },
  };
});
