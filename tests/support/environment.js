import { runInContext } from 'node:vm';
import { TestEnvironment } from 'jest-environment-node';

/**
 * Jest's sandbox reaches each global through an interceptor, which slows the simulation several times over. A top-level
 * constant is found before the global of the same name, and at full speed.
 */
export default class QuickMathEnvironment extends TestEnvironment {
  async setup() {
    await super.setup();
    runInContext('const Math = globalThis.Math;', this.getVmContext());
  }
}
