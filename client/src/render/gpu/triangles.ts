import { Buffer, BufferUsage, Geometry, Mesh, type Shader, type VertexFormat } from 'pixi.js';
import { createShader, type Program, type Resources } from './program.ts';

const FIRST_CAPACITY = 4096;

/** A mesh that is refilled often: one draw call, whose buffers grow to the most that it has held. */
export class Triangles {
  readonly mesh: Mesh<Geometry, Shader>;
  /** Write a vertex's attributes here, in the layout's order, at the offset that `vertex` returns. */
  floats = new Float32Array(FIRST_CAPACITY);
  vertexCount = 0;
  private indices = new Uint32Array(FIRST_CAPACITY);
  private indexCount = 0;
  private readonly stride: number;
  private readonly vertexBuffer = new Buffer({ data: this.floats, usage: BufferUsage.VERTEX | BufferUsage.COPY_DST });
  private readonly indexBuffer = new Buffer({ data: this.indices, usage: BufferUsage.INDEX | BufferUsage.COPY_DST });

  /** The resources stay their owner's to destroy. */
  constructor(program: Program, resources: Resources) {
    const { layout, blendMode = 'normal' } = program;
    this.stride = Object.values(layout).reduce((sum, size) => sum + size);
    const geometry = new Geometry({ indexBuffer: this.indexBuffer });
    let offset = 0;
    for (const [name, size] of Object.entries(layout)) {
      const format = (size === 1 ? 'float32' : `float32x${size}`) as VertexFormat;
      geometry.addAttribute(name, { buffer: this.vertexBuffer, format, stride: 4 * this.stride, offset });
      offset += 4 * size;
    }
    this.mesh = new Mesh({ geometry, shader: createShader(program, resources), blendMode, visible: false });
    // Pixi turns blending off only by the mesh's state.
    this.mesh.state.blendMode = blendMode;
  }

  clear(): void {
    this.vertexCount = this.indexCount = 0;
  }

  /** Makes room for one more vertex. It may replace `floats`, so read that afterwards. */
  vertex(): number {
    const offset = this.vertexCount++ * this.stride;
    if (offset + this.stride > this.floats.length) this.floats = doubled(this.floats, Float32Array);
    return offset;
  }

  /** Adds a whole vertex; slower than writing to `floats`. */
  push(...attributes: number[]): void {
    const offset = this.vertex();
    this.floats.set(attributes, offset);
  }

  triangle(a: number, b: number, c: number): void {
    if (this.indexCount + 3 > this.indices.length) this.indices = doubled(this.indices, Uint32Array);
    this.indices[this.indexCount++] = a;
    this.indices[this.indexCount++] = b;
    this.indices[this.indexCount++] = c;
  }

  quad(a: number, b: number, c: number, d: number): void {
    this.triangle(a, b, c);
    this.triangle(a, c, d);
  }

  /** Joins the last four vertices. */
  closeQuad(): void {
    const end = this.vertexCount;
    this.quad(end - 4, end - 3, end - 2, end - 1);
  }

  upload(): void {
    this.mesh.visible = this.indexCount > 0;
    if (!this.mesh.visible) return;
    this.vertexBuffer.setDataWithSize(this.floats, this.vertexCount * this.stride, true);
    this.indexBuffer.setDataWithSize(this.indices, this.indexCount, true);
    this.mesh.geometry.indexCount = this.indexCount;
  }

  destroy(): void {
    const { geometry, shader } = this.mesh;
    this.mesh.destroy();
    geometry.destroy(true);
    shader?.destroy();
  }
}

function doubled<T extends Float32Array | Uint32Array>(old: T, Kind: new (length: number) => T): T {
  const grown = new Kind(2 * old.length);
  grown.set(old);
  return grown;
}
