import { runInContext } from 'node:vm';
import { TestEnvironment } from 'jest-environment-node';

// Jest reports a worker that takes 500 ms to exit as a leak, and on a busy machine Node needs much of that to free the
// heap. Exiting skips the freeing. A real leak is still reported, as `beforeExit` comes only once nothing is left to run.
if (process.send) process.once('beforeExit', () => process.exit());

/** Not `Date` or the timers, which tests replace. */
const BUILT_INS = `Math, Number, Boolean, String, Object, Array, Map, Set, WeakMap, JSON, Symbol, Float64Array, Float32Array,
  Int32Array, Int16Array, Int8Array, Uint32Array, Uint16Array, Uint8Array`;

/**
 * Jest's sandbox reaches each global through an interceptor, which slows the simulation several times over. A top-level
 * constant is found before the global of the same name, and at full speed.
 */
export default class QuickGlobalsEnvironment extends TestEnvironment {
  async setup() {
    await super.setup();
    runInContext(`const { ${BUILT_INS} } = globalThis;`, this.getVmContext());
  }
}
