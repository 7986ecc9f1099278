import { boundsOf, outlineOf, type Polygon, type Segment } from '../../../../../shared/src/geometry/polygons.ts';
import type { Bounds } from '../../../../../shared/src/geometry/vector.ts';
import { MAIN_STREET_WIDTH_M, SIDE_STREET_WIDTH_M, type City } from '../../../../../shared/src/world/city/city.ts';
import type { Paddock } from '../../../../../shared/src/world/paddock/paddock.ts';
import type { Theme } from '../../../../../shared/src/world/theme.ts';
import { toScreen, type View } from './map-camera.ts';
import { discs, fill, inMetres, lineThrough, stroke, token, type Pen } from './pen.ts';
import type { MapWorld } from './world-worker.ts';

/** Filled, or stroked if it has a width. */
interface Layer {
  path: Path2D;
  colour: string;
  widthM?: number;
}

/** A city and paddock as paths in world metres, from the ground up. */
export interface WorldShapes extends MapWorld {
  bounds: Bounds;
  layers: Layer[];
}

/** Subdued, so that the track stands out. */
const COLOURS = {
  sideStreet: '#39435a',
  mainStreet: '#5b6886',
  block: '#161c2a',
  garden: '#1c3526',
  square: '#2b3040',
  yard: '#39435a',
  hall: '#5b6886',
  wall: '#a9b3c6',
  furniture: '#1a2030',
};
const BUILDING_OPACITY = '66';
const STALE_OPACITY = 0.45;

export function worldShapes(built: MapWorld, theme: Theme): WorldShapes {
  const { paddock, city } = built;
  return {
    ...built,
    bounds: boundsOf([...outlineOf(paddock.grounds), ...(city?.nodes ?? [])]),
    layers: [...(city ? cityLayers(city, theme) : []), ...paddockLayers(paddock)],
  };
}

export function drawWorld(pen: Pen, view: View, { layers, city }: WorldShapes, isStale: boolean): void {
  pen.globalAlpha = isStale ? STALE_OPACITY : 1;
  inMetres(pen, view, (pixelM) => {
    for (const { path, colour, widthM } of layers) {
      if (widthM) stroke(pen, path, colour, Math.max(widthM, 0.6 * pixelM));
      else fill(pen, path, colour);
    }
  });
  const landmarks = discs(city?.landmarks.map((landmark) => toScreen(view, landmark)) ?? [], 4);
  stroke(pen, landmarks, token('ink'), 3);
  fill(pen, landmarks, token('fastest'));
  pen.globalAlpha = 1;
}

/** The relative neighbourhood graph that the lanes follow. */
export function drawPaddockGraph(pen: Pen, view: View, { rooms, links }: Paddock): void {
  const centres = rooms.map((room) => toScreen(view, room));
  stroke(pen, lines(links.map(([a, b]) => ({ from: centres[a], to: centres[b] }))), token('good'), 2);
  fill(pen, discs(centres, 3.5), token('good'));
}

function cityLayers({ nodes, streets, blocks, lots, districts, buildings }: City, { palette }: Theme): Layer[] {
  const streetsThat = (areMain: boolean): Path2D =>
    lines(
      streets.filter(({ isMain }) => isMain === areMain).map(({ from, to }) => ({ from: nodes[from], to: nodes[to] })),
    );
  const lotsFor = (wanted: string): Path2D => areas(lots.filter(({ use }) => use === wanted).map((lot) => lot.outline));
  return [
    { path: areas(blocks.flat()), colour: COLOURS.block },
    { path: streetsThat(false), colour: COLOURS.sideStreet, widthM: SIDE_STREET_WIDTH_M },
    { path: streetsThat(true), colour: COLOURS.mainStreet, widthM: MAIN_STREET_WIDTH_M },
    { path: lotsFor('garden'), colour: COLOURS.garden },
    { path: lotsFor('square'), colour: COLOURS.square },
    ...districts.map((district, i) => ({
      path: areas(buildings.filter((building) => building.district === i).map((building) => building.footprint)),
      colour: palette.walls[district.palette % palette.walls.length] + BUILDING_OPACITY,
    })),
  ];
}

function paddockLayers({ rooms, lanes, laneWidthM, walls, furniture }: Paddock): Layer[] {
  const roomsOf = (wanted: string): Path2D => areas(rooms.filter(({ kind }) => kind === wanted).map(outlineOf));
  return [
    {
      path: lanes.reduce((path, lane) => lineThrough(lane, path), new Path2D()),
      colour: COLOURS.yard,
      widthM: laneWidthM,
    },
    { path: roomsOf('yard'), colour: COLOURS.yard },
    { path: roomsOf('hall'), colour: COLOURS.hall },
    { path: areas(furniture.map(outlineOf)), colour: COLOURS.furniture },
    { path: lines(walls), colour: COLOURS.wall, widthM: 0.4 },
  ];
}

function areas(polygons: readonly Polygon[]): Path2D {
  return polygons.reduce((path, polygon) => lineThrough(polygon, path), new Path2D());
}

function lines(segments: readonly Segment[]): Path2D {
  return areas(segments.map(({ from, to }) => [from, to]));
}
