import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import type { Vector } from '../../../../../shared/src/geometry/vector.ts';
import { toScreen } from '../../../frame/viewport.ts';
import type { Readouts } from './readouts.ts';

const COVERS = '.hud-box, .hud-note:not(.no-controls), .minimap, .tower, .moment, .controls-hint';
/** The camera never holds its car above this share of the screen. */
const TOP_SHARE = 0.2;
const CLEAR_M = 2.4;
const LEAST_CLEAR_PX = 18;
/** A hole's edge fades out to this many times its radius. */
const FEATHER = 1.5;

/**
 * Goes directly in a `.hud`, and keeps to the followed car. The layout leaves the car's part of the screen free, but
 * notes pile up and phones are small, so whatever still comes over the car gets a hole to see it through.
 */
export function CarSpot({ readouts, isOwn }: { readouts: Readouts; isOwn: boolean }): JSX.Element {
  const spot = useRef<HTMLDivElement>(null);
  useEffect(() => readouts.places.subscribe(() => spot.current && follow(spot.current, readouts)), [readouts]);
  return (
    <div class="car-spot" ref={spot} aria-hidden="true">
      {isOwn && readouts.lights.value !== undefined && <b class="display">You</b>}
    </div>
  );
}

function follow(spot: HTMLElement, readouts: Readouts): void {
  const { pose, places } = readouts;
  const hud = spot.parentElement;
  if (!hud || !pose) return;
  const place = pose.slot === undefined ? undefined : places.peek().at(pose.slot);
  const area = hud.getBoundingClientRect();
  const tower = hud.matches('.watching') ? hud.querySelector('.tower')?.getBoundingClientRect() : undefined;
  readouts.towerPixels = tower && tower.bottom - area.top > TOP_SHARE * area.height ? tower.right - area.left : 0;
  const car = place && toScreen(pose, area, place);
  const onPage = car && { x: area.left + car.x, y: area.top + car.y };
  const radius = Math.max(LEAST_CLEAR_PX, CLEAR_M * pose.pixelsPerM);
  const covers = Array.from(hud.querySelectorAll<HTMLElement>(COVERS));
  // Every box is measured before any is changed, which takes one layout.
  const holes = covers.map((cover) => (onPage ? holeIn(cover.getBoundingClientRect(), onPage, radius) : ''));
  covers.forEach((cover, i) => (cover.style.maskImage = holes[i]));
  if (car && spot.firstChild) spot.style.translate = `${car.x}px ${car.y - radius}px`;
}

function holeIn({ left, top, right, bottom }: DOMRect, { x, y }: Vector, radius: number): string {
  const gap = Math.hypot(Math.max(0, left - x, x - right), Math.max(0, top - y, y - bottom));
  if (gap > radius) return '';
  return `radial-gradient(circle at ${x - left}px ${y - top}px, transparent ${radius}px, #000 ${FEATHER * radius}px)`;
}
