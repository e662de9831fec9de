import { type IUniform, ShaderMaterial, type Vector2 } from "three";
import type { Vector } from "../protocol/space";
import { type Batch, createBatch, packColor, shaderPrelude } from "./batch";

/** A pool lies on the floor and its radius is in metres. The rest face the eye, in pixels. */
const looks = { ball: 0, hollow: 1, ring: 2, glow: 3, pool: 4 };

const vertexShader = `${shaderPrelude}
  attribute vec3 centre;
  attribute vec2 tint;
  attribute vec3 shape; // radius, look, lift
  varying vec2 place;
  flat varying vec4 paint;
  flat varying vec2 form;

  void main() {
    place = position.xy;
    paint = vec4(unpackColor(tint.x), tint.y);
    form = shape.xy;
    gl_Position = shape.y == ${looks.pool}.0
      ? projectionMatrix * viewMatrix * vec4(centre + position * shape.x, 1.0)
      : shifted(lifted(centre, shape.z), place * shape.x);
  }`;

const fragmentShader = `
  varying vec2 place;
  flat varying vec4 paint;
  flat varying vec2 form;

  void main() {
    float outward = length(place);
    if (outward > 1.0) discard;
    float depth = (1.0 - outward) * form.x; // pixels inside the edge
    float cover = min(depth, 1.0);
    float rim = clamp(3.0 - depth, 0.0, 1.0);
    vec3 color = paint.rgb;
    if (form.y == ${looks.ball}.0) {
      // Most of a ball keeps its exact colour, which is how a source is known.
      float fromLight = distance(place, vec2(-0.35, 0.45));
      color *= 1.0 - 0.5 * smoothstep(0.85, 1.7, fromLight);
      color = mix(color, vec3(1.0), 0.35 * (1.0 - smoothstep(0.0, 0.55, fromLight)));
    } else if (form.y == ${looks.hollow}.0) {
      color *= mix(0.12, 1.0, rim);
    } else if (form.y == ${looks.ring}.0) {
      cover *= rim;
    } else {
      cover = 1.0 - smoothstep(0.0, 1.0, outward);
    }
    gl_FragColor = vec4(color, paint.a * cover);
  }`;

export interface Disc {
  look: keyof typeof looks;
  radius: number;
  color: string;
  opacity?: number;
  /** Metres by which it comes forward, to show in front of what shares its place. */
  lift?: number;
}

/** Solid discs hide what is behind them. */
export function createDiscs(viewport: IUniform<Vector2>, isSolid: boolean): Batch {
  const material = new ShaderMaterial({
    uniforms: { viewport },
    vertexShader,
    fragmentShader,
    transparent: true,
    depthWrite: isSolid,
  });
  return createBatch({ centre: 3, tint: 2, shape: 3 }, material);
}

export function addDisc(batch: Batch, at: Vector, disc: Disc): void {
  const { look, radius, color, opacity = 1, lift = 0 } = disc;
  batch.add(at[0], at[1], at[2], packColor(color), opacity, radius, looks[look], lift);
}
