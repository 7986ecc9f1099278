import { setFlagsFromString } from 'node:v8';

/**
 * Lets this process's heap double between full collections. By default a busy server's grows by about a tenth, so one
 * comes every few seconds, and each is long enough to make the ticks of all rooms late.
 */
export function letHeapGrow(): void {
  setFlagsFromString('--heap-growing-percent=100');
}
