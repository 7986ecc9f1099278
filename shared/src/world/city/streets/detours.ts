import type { Segment } from '../../../geometry/polygons.ts';
import { distance } from '../../../geometry/vector.ts';
import type { Track } from '../../../track/track.ts';
import { roadMap, shortestRoute } from '../../routes.ts';
import type { StreetGraph } from '../city.ts';

const LONGEST_DETOUR = 1.8;

/** Where a main street had to break off, makes the shortest way across the gap a main street too, if it is direct enough. */
export function widenDetours(track: Track, graph: StreetGraph, gaps: readonly Segment[]): void {
  const map = roadMap(track, graph);
  for (const { from, to } of gaps) {
    const route = shortestRoute(map, from, to);
    if (!route || route.lengthM > LONGEST_DETOUR * distance(from, to)) continue;
    const passed = new Set([
      ...route.points,
      ...graph.nodes.filter((node) => distance(node, from) === 0 || distance(node, to) === 0),
    ]);
    for (const street of graph.streets)
      street.isMain ||= passed.has(graph.nodes[street.from]) && passed.has(graph.nodes[street.to]);
  }
}
