import { MathUtils, PerspectiveCamera, Vector3 } from "three";
import { OrbitControls } from "three/addons/controls/OrbitControls.js";
import { blend, clamp, type Vector } from "../protocol/space";
import type { Point, Size } from "../stage/projection";
import { type Room, room } from "./room";

/** The camera, and the ways to move it. */
export interface Eye {
  camera: PerspectiveCamera;
  controls: OrbitControls;
  /** Once a frame, before anything is drawn. */
  update(size: Size): void;
  /** Back to the starting view, which follows the rig and the canvas until it is moved again. */
  reset(): void;
  /** Moves it by key or button. */
  steer(move: (controls: OrbitControls) => void): void;
  /** How much bigger than usual to draw a mark that is there. */
  magnification(at: Vector): number;
  /** Undefined behind the camera. */
  toScreen(at: Vector): Point | undefined;
}

const narrowerAngle = MathUtils.degToRad(38);

/** From behind the listener, so that left is left; and from lower down, the taller the rig. */
function startingDirection({ top, reach }: Room): Vector3 {
  const elevation = MathUtils.degToRad(blend(44, 24, Math.min(top / reach, 1)));
  return new Vector3(0, -Math.cos(elevation), Math.sin(elevation));
}

export function createEye(canvas: HTMLCanvasElement): Eye {
  const camera = new PerspectiveCamera();
  camera.up.set(0, 0, 1);
  const controls = new OrbitControls(camera, canvas);
  controls.dampingFactor = 0.3;
  controls.rotateSpeed = 0.7;
  controls.maxPolarAngle = Math.PI / 2;
  const scratch = new Vector3();
  let viewSize: Size = { width: 1, height: 1 };
  let startingDistance = 1;
  let isMoved = false;
  controls.addEventListener("start", () => {
    isMoved = true;
  });

  function frameRoom(): void {
    const { reach, floor, top } = room.value;
    const middle = 0.45 * top + 0.55 * floor - 0.08 * reach;
    const bound = Math.max(1.18 * reach, 0.85 * (top - floor));
    startingDistance = bound / Math.sin(narrowerAngle / 2);
    controls.minDistance = startingDistance / 12;
    controls.maxDistance = startingDistance * 8;
    controls.maxTargetRadius = startingDistance * 2;
    camera.near = startingDistance / 100;
    camera.far = startingDistance * 40;
    controls.enableDamping = isMoved;
    if (isMoved) return;
    controls.update(); // spends what is left of a flick
    controls.target.set(0, 0, middle);
    camera.position
      .copy(controls.target)
      .addScaledVector(startingDirection(room.value), startingDistance);
  }

  return {
    camera,
    controls,
    update(size) {
      viewSize = size;
      camera.aspect = size.width / size.height;
      const halfHeight = Math.tan(narrowerAngle / 2) / Math.min(camera.aspect, 1);
      camera.fov = MathUtils.radToDeg(2 * Math.atan(halfHeight));
      frameRoom();
      controls.update();
      camera.updateProjectionMatrix();
      camera.updateMatrixWorld();
    },
    reset() {
      isMoved = false;
    },
    steer(move) {
      isMoved = true;
      move(controls);
    },
    magnification(at) {
      const distance = scratch.set(...at).distanceTo(camera.position);
      return clamp((startingDistance / distance) ** 0.8, 0.5, 2);
    },
    toScreen(at) {
      const { x, y, z } = scratch.set(...at).project(camera);
      if (Math.abs(z) > 1) return undefined;
      return { x: ((1 + x) * viewSize.width) / 2, y: ((1 - y) * viewSize.height) / 2 };
    },
  };
}
