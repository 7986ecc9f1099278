import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { CarModel } from '../../../../../shared/src/cars/car-model.ts';
import { bodyworkOf } from '../../../render/cars/bodies/bodies.ts';
import { paintTyre } from '../../../render/cars/bodies/paint.ts';
import { paintCar, type Livery } from '../../../render/cars/livery.ts';

const PIXELS = { width: 300, height: 140 };

/** A car as the race draws it, less the light. */
export function LiveryPicture({ model, colour, pattern, number }: Livery & { model: CarModel }): JSX.Element {
  const canvas = useRef<HTMLCanvasElement>(null);
  useLayoutEffect(() => {
    const pen = canvas.current?.getContext('2d');
    if (!pen) return;
    const body = bodyworkOf(model);
    const scale = Math.min(PIXELS.width / (body.lengthM + 0.2), PIXELS.height / (body.widthM + 0.3));
    pen.resetTransform();
    pen.clearRect(0, 0, PIXELS.width, PIXELS.height);
    pen.setTransform(scale, 0, 0, scale, PIXELS.width / 2, PIXELS.height / 2);
    for (const side of [-1, 1]) paintTyre(pen, body.frontTyre, body.frontTyre.aheadM, side * body.frontTyre.asideM);
    paintCar(pen, body, { colour, pattern, number });
  }, [model, colour, pattern, number]);
  return <canvas ref={canvas} class="car-picture" {...PIXELS} aria-hidden="true" />;
}
