import preact from '@preact/preset-vite';
import { defaultClientConditions, defineConfig } from 'vite';
import { offline } from './offline/plugin.ts';

export default defineConfig(({ mode }) => {
  const isStatic = mode === 'static';
  return {
    root: import.meta.dirname,
    base: isStatic ? './' : '/',
    plugins: [preact(), isStatic && offline()],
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
