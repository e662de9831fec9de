import { DoubleSide, type IUniform, ShaderMaterial, type Vector2 } from "three";
import { blend, type Vector } from "../protocol/space";
import { type Batch, createBatch, packColor, shaderPrelude } from "./batch";

// WebGL's own lines are one device pixel wide, so each stretch is a quad.
const vertexShader = `${shaderPrelude}
  attribute vec3 start;
  attribute vec3 finish;
  attribute vec4 pen; // colour, width, opacity at each end
  varying vec4 paint;
  varying vec3 across;

  // Cuts off the part that is behind the eye.
  vec4 inFront(vec4 end, vec4 other) {
    return end.w < 0.01 && other.w > 0.01 ? mix(end, other, (0.01 - end.w) / (other.w - end.w)) : end;
  }

  void main() {
    vec4 first = projectionMatrix * viewMatrix * vec4(start, 1.0);
    vec4 second = projectionMatrix * viewMatrix * vec4(finish, 1.0);
    vec4 from = inFront(first, second);
    vec4 to = inFront(second, first);
    vec2 along = (to.xy / to.w - from.xy / from.w) * viewport;
    vec2 normal = vec2(-along.y, along.x) / max(length(along), 1e-4);
    float reach = 0.5 * pen.y + 0.5;
    vec4 end = position.x < 0.0 ? from : to;
    gl_Position = shifted(end, normal * position.y * reach);
    paint = vec4(unpackColor(pen.x), position.x < 0.0 ? pen.z : pen.w);
    across = vec3(position.y * reach, reach, 1.0) * end.w; // undoes perspective
  }`;

const fragmentShader = `
  varying vec4 paint;
  varying vec3 across;

  void main() {
    float cover = clamp((across.y - abs(across.x)) / across.z, 0.0, 1.0);
    gl_FragColor = vec4(paint.rgb, paint.a * cover);
  }`;

export interface Pen {
  color: string;
  /** Pixels. */
  width: number;
  /** At the first point and at the last. */
  opacity: readonly [number, number];
}

export function createStrokes(viewport: IUniform<Vector2>): Batch {
  const material = new ShaderMaterial({
    uniforms: { viewport },
    vertexShader,
    fragmentShader,
    transparent: true,
    depthWrite: false,
    side: DoubleSide,
    forceSinglePass: true,
  });
  return createBatch({ start: 3, finish: 3, pen: 4 }, material);
}

export function addPath(batch: Batch, points: readonly Vector[], pen: Pen): void {
  const color = packColor(pen.color);
  const opacityAt = (index: number): number =>
    blend(pen.opacity[0], pen.opacity[1], index / (points.length - 1));
  points.forEach(([x, y, z], index) => {
    const to = points[index + 1];
    if (!to || (to[0] === x && to[1] === y && to[2] === z)) return;
    batch.add(
      x,
      y,
      z,
      to[0],
      to[1],
      to[2],
      color,
      pen.width,
      opacityAt(index),
      opacityAt(index + 1),
    );
  });
}

const circleSides = 72;

/** A level circle round the listener. */
export function circle(radius: number, z: number): Vector[] {
  return Array.from({ length: circleSides + 1 }, (_, side) => {
    const angle = (2 * Math.PI * side) / circleSides;
    return [radius * Math.cos(angle), radius * Math.sin(angle), z];
  });
}
