import { boundsOf } from '../../../geometry/polygons.ts';
import { boxRound, SpatialHash } from '../../../geometry/spatial-hash.ts';
import type { Bounds, Vector } from '../../../geometry/vector.ts';

export interface Node extends Vector {
  /** The direction of the street that made it, which its own streets inherit. */
  heading: number;
  /** Set on a node where streets meet the track. */
  lapM: number | undefined;
  edges: Edge[];
  /** Towards the node that stands for its connected part. */
  parent: Node | undefined;
}

export interface Edge {
  from: Node;
  to: Node;
  isMain: boolean;
}

const CELL_M = 80;

/** A street graph while it grows. */
export class Network {
  readonly nodes: Node[] = [];
  readonly edges: Edge[] = [];
  readonly #nodeIndex = new SpatialHash<Node>(CELL_M);
  readonly #edgeIndex = new SpatialHash<Edge>(CELL_M);

  addNode({ x, y }: Vector, heading: number, lapM?: number): Node {
    const node: Node = { x, y, heading, lapM, edges: [], parent: undefined };
    this.nodes.push(node);
    this.#nodeIndex.add(node, boxRound(x, y, 0));
    return node;
  }

  connect(from: Node, to: Node, isMain: boolean): void {
    const edge = { from, to, isMain };
    this.edges.push(edge);
    this.#edgeIndex.add(edge, boundsOf([from, to]));
    from.edges.push(edge);
    to.edges.push(edge);
    if (partOf(from) !== partOf(to)) partOf(to).parent = partOf(from);
  }

  /** Puts a node part-way along a street. */
  split(edge: Edge, at: Vector, heading: number): Node {
    const node = this.addNode(at, heading);
    const end = edge.to;
    node.parent = partOf(end);
    end.edges.splice(end.edges.indexOf(edge), 1);
    edge.to = node;
    node.edges.push(edge);
    this.connect(node, end, edge.isMain);
    return node;
  }

  nodesNear(box: Bounds): Set<Node> {
    return this.#nodeIndex.near(box);
  }

  edgesNear(box: Bounds): Set<Edge> {
    return this.#edgeIndex.near(box);
  }
}

/** The same node for any two that streets connect. */
export function partOf(node: Node): Node {
  let root = node;
  while (root.parent) root = root.parent;
  if (node !== root) node.parent = root;
  return root;
}
