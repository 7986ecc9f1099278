import { GlProgram, Shader, UniformGroup, type BLEND_MODES, type TextureSource } from 'pixi.js';

export interface Program {
  /** Each attribute's number of floats, in their order in a vertex. */
  layout: Record<string, number>;
  /** Premultiplied alpha, unless it says otherwise. */
  blendMode?: BLEND_MODES;
  vertex: string;
  fragment: string;
}

export type Resources = Record<string, TextureSource | UniformGroup>;

/** Pixi would otherwise number each shader as it is made, and the browser would not know it again on the next visit. */
const HEADER = '#version 300 es\n#define SHADER_NAME hairpin\n';

export function withDefines(program: Program, names: readonly string[]): Program {
  return { ...program, fragment: names.map((name) => `#define ${name}\n`).join('') + program.fragment };
}

/** Pixi keeps programs by their text, so each is compiled once however many tracks use it. */
export function createShader({ vertex, fragment }: Program, resources: Resources): Shader {
  const glProgram = GlProgram.from({
    vertex: HEADER + vertex,
    fragment: HEADER + fragment,
    preferredFragmentPrecision: 'highp',
  });
  return new Shader({ glProgram, resources });
}

const TYPES = ['f32', 'vec2<f32>', 'vec3<f32>', 'vec4<f32>'] as const;

/** Floats and vectors, typed by their length. A list of vectors is an array. */
export function createUniforms(
  values: Record<string, number | readonly number[] | readonly (readonly number[])[]>,
): UniformGroup {
  const entries = Object.entries(values).map(([name, value]) => {
    if (typeof value === 'number') return [name, { type: 'f32', value }] as const;
    const [first] = value;
    const [length, size] = typeof first === 'number' ? [value.length, 1] : [first.length, value.length];
    return [name, { type: TYPES[length - 1], size, value: Float32Array.from(value.flat()) }] as const;
  });
  return new UniformGroup(Object.fromEntries(entries));
}

/** Overwrites a vector, or an array of them, made by `createUniforms`. */
export function setVector(group: UniformGroup, name: string, values: ArrayLike<number>): void {
  (group.uniforms[name] as Float32Array).set(values);
}

/** A number as a GLSL float. */
export function float(value: number): string {
  return value.toFixed(4);
}
