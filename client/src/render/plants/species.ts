import { between, type Random } from '../../../../shared/src/geometry/random.ts';
import { TAU } from '../../../../shared/src/geometry/scalar.ts';
import type { Growth } from './plant-frame.ts';

type Point = readonly [x: number, y: number, z: number];

/** Plants are modelled in balls, in units of the crown's radius. */
export interface Ball {
  centre: Point;
  radius: number;
  /** The way that the bough it belongs to faces here. Lighting by this gives a crown its volume. */
  facing: Point;
  isWood: boolean;
}

export const SPECIES: Record<Growth, (random: Random, height: number) => Ball[]> = {
  tree: (random, height) => [
    ...limb([0, 0, 0], [0, 0, 1.4], 0.1, 0.08, true),
    ...crown(random, height - 0.85, 8, 0.045),
  ],
  bush: (random) => crown(random, 0.2, 5, 0.085),
  pine,
  palm,
  cactus,
  tuft,
  deadTree: (random) => branch(random, [0, 0, 0], [0, 0, 0.95], 0.11, 4),
};

const UP: Point = [0, 0, 1];

function polar(angle: number, out: number, z: number, [x, y]: Point = [0, 0, 0]): Point {
  return [x + out * Math.cos(angle), y + out * Math.sin(angle), z];
}

function limb(
  from: Point,
  to: Point,
  fromRadius: number,
  toRadius: number,
  isWood: boolean,
  facing: Point = [0, 0, 0],
): Ball[] {
  const steps = Math.ceil(Math.hypot(to[0] - from[0], to[1] - from[1], to[2] - from[2]) / (0.5 * toRadius + 0.003));
  return Array.from({ length: steps + 1 }, (_, step) => {
    const share = step / steps;
    const along = (axis: number): number => from[axis] + (to[axis] - from[axis]) * share;
    return {
      centre: [along(0), along(1), along(2)],
      radius: fromRadius + (toRadius - fromRadius) * share,
      facing,
      isWood,
    };
  });
}

/** Boughs in a ring with a few above, each a ball covered in sprays of leaves. */
function crown(random: Random, z: number, boughs: number, leafRadius: number): Ball[] {
  const balls: Ball[] = [];
  const bough = (centre: Point, radius: number): void => {
    balls.push({ centre, radius: 0.9 * radius, facing: [0, 0, 0], isWood: false });
    for (let leaves = 2.2 * (radius / leafRadius) ** 2; leaves > 0; leaves--) {
      const up = between(random, -0.35, 1);
      const [x, y] = polar(TAU * random(), Math.sqrt(1 - up * up), 0);
      const out = radius * between(random, 0.86, 1.14);
      // Each spray is tilted its own way, which reads as leaves where a ball's own shading would read as berries.
      const tilt = (): number => between(random, -1.5, 1.5);
      balls.push({
        centre: [centre[0] + x * out, centre[1] + y * out, centre[2] + up * out],
        radius: leafRadius * between(random, 0.7, 1.3),
        facing: [3 * (x + centre[0]) + tilt(), 3 * (y + centre[1]) + tilt(), 3 * up + 1.5],
        isWood: false,
      });
    }
  };
  for (let i = 0; i < boughs; i++) {
    const radius = between(random, 0.3, 0.44);
    bough(
      polar(
        (TAU * (i + 0.5 * random())) / boughs,
        between(random, 0.9, 1.04) - radius,
        z + between(random, -0.15, 0.15),
      ),
      radius,
    );
  }
  for (let i = 0; i < 3; i++)
    bough(polar((TAU * (i + random())) / 3, 0.26, z + between(random, 0.25, 0.45)), between(random, 0.34, 0.44));
  return balls;
}

function pine(random: Random, height: number): Ball[] {
  const TIERS = 7;
  const balls = limb([0, 0, 0], [0, 0, 1], 0.11, 0.1, true);
  for (let tier = 0; tier < TIERS; tier++) {
    const reach = 1.08 * (1 - tier / (TIERS + 0.5));
    const z = 0.7 + (tier * (height - 1.2)) / (TIERS - 1);
    const count = Math.round(6 + 9 * reach);
    const turn = random();
    for (let i = 0; i < count; i++) {
      const angle = TAU * (turn + (i + 0.5 * random()) / count);
      const tip = polar(angle, reach * between(random, 0.82, 1.05), z);
      const facing = polar(angle, 1.5, 1.1);
      balls.push(...limb([0, 0, z + 0.35 + 0.4 * reach], tip, 0.07 + 0.2 * reach, 0.03, false, facing));
      for (const side of [-0.2, 0.2]) {
        balls.push(
          ...limb(
            polar(angle, 0.45 * reach, z + 0.4),
            polar(angle + side, 0.8 * reach, z + 0.1),
            0.07,
            0.025,
            false,
            facing,
          ),
        );
      }
    }
  }
  return balls;
}

function palm(random: Random, height: number): Ball[] {
  const FRONDS = 13;
  const top = polar(TAU * random(), 0.14, height - 0.35);
  const balls = limb([0, 0, 0], top, 0.085, 0.055, true);
  for (let i = 0; i < FRONDS; i++) {
    const angle = (TAU * (i + 0.6 * random())) / FRONDS;
    const reach = between(random, 0.75, 1.02);
    const rise = i % 2 === 0 ? 0.45 : 0.85;
    for (let share = 0.08; share < 1; share += 0.065) {
      const spine = polar(angle, share * reach, top[2] + share * (rise - 0.8 * share), top);
      const leaflet = 0.06 + 0.16 * Math.sin(Math.PI * share);
      for (const side of [-1, 1]) {
        const tip = polar(angle + 0.9 * side, leaflet, spine[2] - 0.06, spine);
        balls.push(...limb(spine, tip, 0.03, 0.012, false, polar(angle + side, 1.2, 2)));
      }
    }
  }
  return balls;
}

function tuft(random: Random, height: number): Ball[] {
  return Array.from({ length: 26 }, () => {
    const angle = TAU * random();
    const out = between(random, 0.25, 1.05);
    const knee = polar(angle, 0.45 * out, 0.6 * height);
    const tip = polar(angle + between(random, -0.3, 0.3), out, height * (1.1 - 0.55 * out));
    const facing = polar(angle, 1.5, 3);
    return [
      ...limb(polar(angle, 0.1, 0), knee, 0.075, 0.06, false, facing),
      ...limb(knee, tip, 0.06, 0.02, false, facing),
    ];
  }).flat();
}

function cactus(random: Random, height: number): Ball[] {
  const balls = limb([0, 0, 0], [0, 0, height - 0.3], 0.3, 0.28, false);
  const arms = random() < 0.5 ? 2 : 3;
  // Arms to the east and west are the ones that show.
  const turn = between(random, -0.5, 0.5);
  for (let i = 0; i < arms; i++) {
    const elbow = polar(turn + (TAU * i) / arms, 0.76, between(random, 0.7, 1.4));
    balls.push(...limb([0, 0, elbow[2] - 0.1], elbow, 0.18, 0.2, false));
    balls.push(...limb(elbow, [elbow[0], elbow[1], elbow[2] + between(random, 0.8, 1.3)], 0.2, 0.2, false));
  }
  return balls;
}

function branch(random: Random, from: Point, to: Point, radius: number, forks: number): Ball[] {
  const balls = limb(from, to, radius, 0.7 * radius, true, UP);
  if (forks === 0) return balls;
  const count = forks === 4 ? 5 : 2;
  const outwards = Math.atan2(to[1], to[0]);
  for (let i = 0; i < count; i++) {
    const angle = forks === 4 ? (TAU * (i + 0.6 * random())) / count : outwards + (i - 0.5) * between(random, 0.6, 1.8);
    const tip = polar(
      angle,
      between(random, 0.6, 1.1) * (0.13 + 0.07 * forks),
      to[2] + between(random, 0.15, 0.45),
      to,
    );
    balls.push(...branch(random, to, tip, 0.66 * radius, forks - 1));
  }
  return balls;
}
