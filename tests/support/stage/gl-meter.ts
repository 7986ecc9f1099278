// Counts what the page asks of WebGL, by wrapping the context's own methods.
const textureBytes = new Map<WebGLTexture, number[]>();
const live = { Buffer: new Set(), Framebuffer: new Set(), VertexArray: new Set(), Program: new Set() };
let drawCalls = 0;
let layersDrawn = 0;

type Gl = WebGL2RenderingContext;

function after(name: string, note: (gl: Gl, args: number[], result: never) => void) {
  const methods = WebGL2RenderingContext.prototype as unknown as Record<string, (...args: unknown[]) => unknown>;
  const original = methods[name];
  methods[name] = function (this: Gl, ...args) {
    const result = original.apply(this, args);
    note(this, args as number[], result as never);
    return result;
  };
}

function noteLevel(gl: Gl, target: number, level: number, format: number, pixels: number) {
  const texture = gl.getParameter(target === gl.TEXTURE_2D ? gl.TEXTURE_BINDING_2D : gl.TEXTURE_BINDING_2D_ARRAY);
  const levels = textureBytes.get(texture);
  if (levels) levels[level] = pixels * (format === gl.RGBA16F ? 8 : 4);
}

for (const name of ['drawArrays', 'drawElements', 'drawArraysInstanced', 'drawElementsInstanced'])
  after(name, () => drawCalls++);
for (const [kind, objects] of Object.entries(live)) {
  after(`create${kind}`, (_gl, _args, object) => objects.add(object));
  after(`delete${kind}`, (_gl, [object]) => objects.delete(object));
}
after('framebufferTextureLayer', () => layersDrawn++);
after('createTexture', (_gl, _args, texture) => textureBytes.set(texture, []));
after('deleteTexture', (_gl, [texture]) => textureBytes.delete(texture));
after('texImage3D', (gl, [target, level, format, width, height, depth]) =>
  noteLevel(gl, target, level, format, width * height * depth),
);
after('texImage2D', (gl, args) => {
  const { width, height } = args.length > 6 ? { width: args[3], height: args[4] } : (args[5] as unknown as ImageData);
  noteLevel(gl, args[0], args[1], args[2], width * height);
});
after('generateMipmap', (gl) => {
  const levels = textureBytes.get(gl.getParameter(gl.TEXTURE_BINDING_2D));
  if (levels) levels[1] = Math.round(levels[0] / 3);
});

export const drawCallsSoFar = () => drawCalls;

/** Each tile is painted into a layer of its own. */
export const layersDrawnSoFar = () => layersDrawn;

export const glHoldings = () => ({
  textures: textureBytes.size,
  textureBytes: [...textureBytes.values()].flat().reduce((sum, bytes) => sum + bytes, 0),
  buffers: live.Buffer.size,
  framebuffers: live.Framebuffer.size,
  vertexArrays: live.VertexArray.size,
  programs: live.Program.size,
});
