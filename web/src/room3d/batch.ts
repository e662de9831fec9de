import {
  DynamicDrawUsage,
  Float32BufferAttribute,
  InstancedBufferGeometry,
  InstancedInterleavedBuffer,
  InterleavedBufferAttribute,
  Mesh,
  type ShaderMaterial,
} from "three";

/** Quads that are listed afresh on every frame, and drawn in one call. */
export interface Batch {
  mesh: Mesh;
  /** One quad: the values of its attributes, in the layout's order. */
  add(...values: number[]): void;
  /** Hands over what was added since the last time. */
  flush(): void;
}

/** A colour as one attribute: a float holds 24 bits exactly. */
export function packColor(color: string): number {
  return Number.parseInt(color.slice(1), 16);
}

/** What the batches' vertex shaders share. `viewport` is in CSS pixels. */
export const shaderPrelude = `
  uniform vec2 viewport;

  vec3 unpackColor(float color) {
    int bits = int(color);
    return vec3(bits >> 16, (bits >> 8) & 255, bits & 255) / 255.0;
  }

  vec4 shifted(vec4 clip, vec2 pixels) {
    return clip + vec4(2.0 * pixels / viewport * clip.w, 0.0, 0.0);
  }

  // Keeps its place on the screen, but hides what is up to this many metres in front of it.
  vec4 lifted(vec3 point, float metres) {
    vec3 seen = (viewMatrix * vec4(point, 1.0)).xyz;
    return projectionMatrix * vec4(seen * max(1.0 - metres / length(seen), 0.2), 1.0);
  }`;

/** `layout` gives each attribute's size. A quad's `position` runs from -1 to 1 in x and y. */
export function createBatch(layout: Record<string, number>, material: ShaderMaterial): Batch {
  const stride = Object.values(layout).reduce((sum, size) => sum + size);
  const geometry = new InstancedBufferGeometry();
  const corners = [-1, -1, 0, 1, -1, 0, 1, 1, 0, -1, 1, 0];
  geometry.setAttribute("position", new Float32BufferAttribute(corners, 3));
  geometry.setIndex([0, 1, 2, 0, 2, 3]);
  const mesh = new Mesh(geometry, material);
  mesh.frustumCulled = false;

  function allocate(length: number): InstancedInterleavedBuffer {
    const made = new InstancedInterleavedBuffer(new Float32Array(length), stride);
    let offset = 0;
    geometry.dispose(); // a buffer on the GPU cannot grow
    for (const [name, size] of Object.entries(layout)) {
      geometry.setAttribute(name, new InterleavedBufferAttribute(made, size, offset));
      offset += size;
    }
    return made.setUsage(DynamicDrawUsage);
  }

  let buffer = allocate(64 * stride);
  let used = 0;
  return {
    mesh,
    add(...values) {
      if (used === buffer.array.length) {
        const full = buffer.array;
        buffer = allocate(2 * used);
        buffer.array.set(full);
      }
      for (const value of values) buffer.array[used++] = value;
    },
    flush() {
      geometry.instanceCount = used / stride;
      mesh.visible = used > 0;
      buffer.clearUpdateRanges();
      buffer.addUpdateRange(0, used);
      buffer.needsUpdate = true;
      used = 0;
    },
  };
}
