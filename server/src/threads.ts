import { extname } from 'node:path';

/** A worker's module, beside its owner's and of the same kind: TypeScript in a checkout, JavaScript once built. */
export function workerBeside(ownerUrl: string, name: string): URL {
  return new URL(`./${name}${extname(ownerUrl)}`, ownerUrl);
}
