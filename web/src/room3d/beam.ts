import { AdditiveBlending, DoubleSide, ShaderMaterial } from "three";

const vertexShader = `
  varying vec3 light;
  varying vec3 surface;
  varying vec3 sight;
  varying float along;

  void main() {
    mat4 toView = modelViewMatrix * instanceMatrix;
    vec4 seen = toView * vec4(position, 1.0);
    light = instanceColor;
    surface = mat3(toView) * vec3(normal.xy, 0.0);
    sight = seen.xyz;
    along = position.z;
    gl_Position = projectionMatrix * seen;
  }`;

const fragmentShader = `
  varying vec3 light;
  varying vec3 surface;
  varying vec3 sight;
  varying float along;

  void main() {
    float facing = abs(dot(normalize(surface), normalize(sight)));
    float left = 1.0 - along;
    gl_FragColor = vec4(light, 0.6 * facing * left * left);
  }`;

/** For instanced cones from z = 0 to 1: a light in haze, fading with distance and at its sides. */
export function beamMaterial(): ShaderMaterial {
  return new ShaderMaterial({
    vertexShader,
    fragmentShader,
    transparent: true,
    depthWrite: false,
    blending: AdditiveBlending,
    side: DoubleSide,
    forceSinglePass: true,
  });
}
