// Types for matter-js's own modules. Importing them one by one keeps its engine and renderer out of the page.

declare module 'matter-js/src/body/Body.js' {
  export { Body as default } from 'matter-js';
}

declare module 'matter-js/src/collision/Collision.js' {
  export { Collision as default } from 'matter-js';
}

declare module 'matter-js/src/collision/Pair.js' {
  export { Pair as default } from 'matter-js';
}

declare module 'matter-js/src/geometry/Bounds.js' {
  export { Bounds as default } from 'matter-js';
}

declare module 'matter-js/src/geometry/Vertices.js' {
  export { Vertices as default } from 'matter-js';
}

/** The solver's stages, which matter-js's declarations leave out. */
declare module 'matter-js/src/collision/Resolver.js' {
  import type { Body, Pair } from 'matter-js';

  const Resolver: {
    preSolvePosition(pairs: Pair[]): void;
    solvePosition(pairs: Pair[], deltaMs: number): void;
    postSolvePosition(bodies: Body[]): void;
    solveVelocity(pairs: Pair[], deltaMs: number): void;
  };
  export default Resolver;
}
