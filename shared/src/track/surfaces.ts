/** What a tyre can stand on. `terrain` is the verge, and `runoff` the gravel where cars run wide. */
export type Ground = 'road' | 'kerb' | 'runoff' | 'terrain';

export function isLoose(ground: Ground): boolean {
  return ground === 'terrain' || ground === 'runoff';
}

export interface Surface {
  /** Grip, as a share of that on dry asphalt. On a barrier, how much it scrubs speed. */
  friction: number;
  /** Drag on a rolling car, as a share of its weight. */
  rollingResistance: number;
  /** From 0, glossy, to 1, matt. It changes look and sound, not handling. */
  roughness: number;
}

export type Surfaces = Record<Ground | 'barrier', Surface>;

export const DEFAULT_SURFACES: Surfaces = {
  road: { friction: 1, rollingResistance: 0.015, roughness: 0.7 },
  kerb: { friction: 0.92, rollingResistance: 0.04, roughness: 0.5 },
  runoff: { friction: 0.6, rollingResistance: 0.42, roughness: 1 },
  terrain: { friction: 0.65, rollingResistance: 0.26, roughness: 0.9 },
  barrier: { friction: 0.35, rollingResistance: 0, roughness: 0.4 },
};
