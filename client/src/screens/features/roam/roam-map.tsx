import { effect } from '@preact/signals';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Bounds } from '../../../../../shared/src/geometry/vector.ts';
import type { Viewport } from '../../../frame/viewport.ts';
import type { View } from '../map/map-camera.ts';
import { clearCanvas, token } from '../map/pen.ts';
import { drawCars, drawGrounds, drawRoute, drawTarget, type GroundsShapes } from './draw-grounds.ts';
import type { RoamViewer } from './roam-viewer.ts';

interface RoamMapProps {
  viewer: RoamViewer;
  shapes: GroundsShapes;
  label: string;
  /** What to show. Without it, the map follows the player's car. */
  bounds?: Bounds;
}

/** The map that follows a car shows this much ground, and more as the car goes faster. */
const FOLLOWED = { spanM: 130, perMs: 7, easing: 0.1 };

export function RoamMap({ viewer, shapes, label, bounds }: RoamMapProps): JSX.Element {
  const canvas = useRef<HTMLCanvasElement>(null);
  useLayoutEffect(() => {
    let spanM = FOLLOWED.spanM;
    return effect(() => {
      const cars = viewer.cars.value;
      const hunt = viewer.hunt.value;
      if (!canvas.current || cars.length === 0) return;
      const size = { width: canvas.current.clientWidth, height: canvas.current.clientHeight };
      spanM += FOLLOWED.easing * (FOLLOWED.spanM + FOLLOWED.perMs * viewer.speedMs.peek() - spanM);
      const view = bounds ? fitted(bounds, size) : { ...cars[0], ...size, pixelsPerM: size.width / spanM };
      const pen = clearCanvas(canvas.current, view);
      if (!pen) return;
      drawGrounds(pen, view, shapes);
      if (hunt?.left.length === 0) drawRoute(pen, view, hunt.shortest.points, token('good'), 7);
      if (hunt && bounds) drawRoute(pen, view, hunt.driven.points, token('accent'), 3);
      for (const target of (bounds ? hunt?.targets : hunt?.left) ?? []) {
        drawTarget(pen, view, target, hunt?.found.value.includes(target) === true);
      }
      drawCars(pen, view, cars);
    });
  }, [viewer, shapes, bounds]);
  return <canvas ref={canvas} class="roam-map" role="img" aria-label={label} />;
}

function fitted({ minX, minY, maxX, maxY }: Bounds, size: Viewport): View {
  const pixelsPerM = Math.min(size.width / (maxX - minX), size.height / (maxY - minY));
  return { x: (minX + maxX) / 2, y: (minY + maxY) / 2, pixelsPerM, ...size };
}
