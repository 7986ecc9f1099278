import { registerHooks } from 'node:module';

// For `node --import`: 'hairpin' means the library entry's source, so that a test needs no build and sees no stale one.
const entry = new URL('../../server/src/index.ts', import.meta.url).href;
registerHooks({ resolve: (specifier, context, next) => next(specifier === 'hairpin' ? entry : specifier, context) });
