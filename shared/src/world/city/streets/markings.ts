import { headingTo, middleOf, partWay } from '../../../geometry/polygons.ts';
import { distance } from '../../../geometry/vector.ts';
import { CROSSING_M, streetWidth, type Markings, type Street, type StreetGraph } from '../city.ts';

const GAP_M = 1;

export function markStreets({ nodes, streets, junctions }: StreetGraph): Markings {
  const meeting = nodes.map((): Street[] => []);
  for (const street of streets) for (const node of [street.from, street.to]) meeting[node].push(street);
  const onTrack = new Map(junctions.map((junction) => [junction.node, junction]));
  const headingFrom = (node: number, { from, to }: Street): number =>
    headingTo(nodes[node], nodes[from === node ? to : from]);

  /** How far from the node a street is clear of all that it meets there, or 0 where it only bends or ends. */
  const mouthM = (node: number, street: Street): number => {
    const openings = onTrack.get(node)?.openings;
    if (openings) {
      const far = nodes[street.from === node ? street.to : street.from];
      const [{ from, to }] = openings.toSorted(
        (a, b) => distance(far, middleOf([a.from, a.to])) - distance(far, middleOf([b.from, b.to])),
      );
      return Math.max(distance(nodes[node], from), distance(nodes[node], to));
    }
    if (meeting[node].length < 3) return 0;
    const clearM = meeting[node].map((other) => {
      const angle = headingFrom(node, other) - headingFrom(node, street);
      if (other === street) return 0;
      if (Math.cos(angle) <= 0) return streetWidth(other) / 2;
      return (streetWidth(other) + streetWidth(street) * Math.cos(angle)) / 2 / Math.abs(Math.sin(angle));
    });
    return Math.max(...clearM);
  };

  const markings: Markings = { centreLines: [], crossings: [] };
  for (const street of streets) {
    const [from, to] = [nodes[street.from], nodes[street.to]];
    const lengthM = distance(from, to);
    const [startM, endM] = [street.from, street.to]
      .map((node) => mouthM(node, street))
      .map((clearM) => clearM && clearM + CROSSING_M + 2 * GAP_M);
    if (startM + endM >= lengthM) continue;
    markings.centreLines.push({
      from: partWay(from, to, startM / lengthM),
      to: partWay(to, from, endM / lengthM),
      isMain: street.isMain,
    });
    for (const [near, far, stopM] of [
      [from, to, startM],
      [to, from, endM],
    ] as const) {
      const centre = partWay(near, far, (stopM - GAP_M - CROSSING_M / 2) / lengthM);
      if (stopM > 0) markings.crossings.push({ ...centre, heading: headingTo(near, far), widthM: streetWidth(street) });
    }
  }
  return markings;
}
