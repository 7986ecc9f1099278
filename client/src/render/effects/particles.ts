import { lerp, TAU } from '../../../../shared/src/geometry/scalar.ts';
import type { Vector } from '../../../../shared/src/geometry/vector.ts';
import type { Rgb } from '../gpu/colour.ts';
import type { QuadBatch } from '../gpu/quad-batch.ts';
import { SHAPES } from './shape-sheet.ts';

export const MAX_PARTICLES = 320;
/** Nothing thinner than this is drawn, or it would flicker between pixels. */
const THINNEST_PIXELS = 2.2;

export interface ParticleKind {
  shape: 'puff' | 'streak' | 'dot';
  colour: Rgb;
  opacity: number;
  lifeS: number;
  /** At birth and at death. */
  widthsM: readonly [number, number];
  /** The time that the air takes to slow it to about a third. */
  dragS: number;
  /** The share of the car's velocity that it starts with, and the most that is added in a random direction. */
  carried: number;
  scatterMs: number;
  /** A streak is as long as its travel in this time. */
  trailS?: number;
}

interface Particle extends Vector {
  kind: ParticleKind;
  vx: number;
  vy: number;
  turn: number;
  strength: number;
  ageS: number;
  lifeS: number;
}

/** A bounded cloud of short-lived things in the air. */
export class Particles {
  private live: Particle[] = [];

  /** From 1 down to 0 as the cloud fills. Steady sources thin out by it, which leaves room for sparks. */
  get room(): number {
    return 1 - this.live.length / MAX_PARTICLES;
  }

  clear(): void {
    this.live = [];
  }

  emit(kind: ParticleKind, { x, y }: Vector, source: { vx: number; vy: number }, strength = 1): void {
    if (this.room <= 0) return;
    const turn = TAU * Math.random();
    const scatterMs = kind.scatterMs * Math.random();
    const vx = kind.carried * source.vx + scatterMs * Math.cos(turn);
    const vy = kind.carried * source.vy + scatterMs * Math.sin(turn);
    this.live.push({ kind, x, y, vx, vy, turn, strength, ageS: 0, lifeS: kind.lifeS * (0.6 + 0.4 * Math.random()) });
  }

  advance(dtS: number): void {
    let kept = 0;
    for (const particle of this.live) {
      particle.ageS += dtS;
      if (particle.ageS >= particle.lifeS) continue;
      const { dragS } = particle.kind;
      const left = Math.exp(-dtS / dragS);
      particle.x += particle.vx * dragS * (1 - left);
      particle.y += particle.vy * dragS * (1 - left);
      particle.vx *= left;
      particle.vy *= left;
      this.live[kept++] = particle;
    }
    this.live.length = kept;
  }

  draw(batch: QuadBatch, pixelsPerM: number): void {
    for (const particle of this.live) {
      const { kind, x, y, vx, vy, turn, strength } = particle;
      const age = particle.ageS / particle.lifeS;
      const widthM = Math.max(THINNEST_PIXELS / pixelsPerM, lerp(kind.widthsM[0], kind.widthsM[1], Math.sqrt(age)));
      batch.ink(kind.colour, kind.opacity * strength * (kind.shape === 'puff' ? 1 - age : 1 - age * age));
      if (kind.trailS)
        batch.line(SHAPES[kind.shape], particle, { x: x - vx * kind.trailS, y: y - vy * kind.trailS }, widthM);
      else batch.stamp(SHAPES[kind.shape], particle, turn + age, widthM, widthM);
    }
  }
}
