import {
  Color,
  ColorManagement,
  DirectionalLight,
  HemisphereLight,
  InstancedMesh,
  LinearSRGBColorSpace,
  Mesh,
  Scene,
  WebGLRenderer,
} from "three";
import { colors } from "../stage/paint";
import { pucksAt } from "../stage/pucks";
import { createBrushes, repaint } from "./brushes";
import { drawDots } from "./draw-dots";
import { drawFloor } from "./draw-floor";
import { drawSources } from "./draw-sources";
import { createEye, type Eye } from "./eye";
import { createListener, fitListener } from "./listener";
import { room } from "./room";
import { createSpeakers, drawSpeakers } from "./speakers";
import { selectOnTap } from "./taps";

export interface OpenScene {
  eye: Eye;
  close(): void;
}

/** Finer than this costs fill rate and cannot be seen at arm's length. */
const mostPixelRatio = 2;

// Colours pass through unconverted, so that they match the rest of the page.
ColorManagement.enabled = false;

function createLitScene(): Scene {
  const scene = new Scene();
  scene.background = new Color(colors.floor);
  const sky = new HemisphereLight("#ffffff", "#50566a", 2.3);
  sky.position.set(0, 0, 1);
  const lamp = new DirectionalLight("#ffffff", 1.2);
  lamp.position.set(-1, -1.2, 1.5);
  return scene.add(sky, lamp);
}

function disposeMeshes(scene: Scene): void {
  scene.traverse((object) => {
    if (object instanceof InstancedMesh) object.dispose();
    if (!(object instanceof Mesh)) return;
    object.geometry.dispose();
    object.material.dispose();
  });
}

/** Draws the room on every animation frame, outside Preact. Undefined without WebGL 2. */
export function openScene(canvas: HTMLCanvasElement): OpenScene | undefined {
  const context = canvas.getContext("webgl2", { alpha: false, antialias: true });
  if (!context) return undefined;
  const renderer = new WebGLRenderer({ canvas, context });
  renderer.outputColorSpace = LinearSRGBColorSpace;
  const scene = createLitScene();
  const eye = createEye(canvas);
  const brushes = createBrushes(scene);
  const speakers = createSpeakers();
  const listener = createListener();
  scene.add(listener, ...Object.values(speakers));

  function draw(): void {
    const { width, height } = brushes.viewport;
    if (width === 0 || height === 0 || context?.isContextLost()) return;
    eye.update({ width, height });
    fitListener(listener, room.value);
    repaint(brushes, () => {
      drawFloor(brushes, room.value);
      drawSpeakers(speakers, brushes, eye, room.value);
      drawDots(brushes, eye, room.value);
      drawSources(brushes, eye, room.value, pucksAt(performance.now()));
    });
    renderer.render(scene, eye.camera);
  }

  const observer = new ResizeObserver(() => {
    const { clientWidth: width, clientHeight: height } = canvas;
    brushes.viewport.set(width, height);
    renderer.setDrawingBufferSize(width, height, Math.min(devicePixelRatio, mostPixelRatio));
    draw();
  });
  observer.observe(canvas);
  const listening = new AbortController();
  selectOnTap(canvas, eye, listening.signal);
  renderer.setAnimationLoop(draw);

  return {
    eye,
    close() {
      listening.abort();
      observer.disconnect();
      eye.controls.dispose();
      disposeMeshes(scene);
      brushes.labels.lettering.texture.dispose();
      renderer.dispose();
      // A browser allows only a few contexts, and would keep this one until it is collected.
      if (!context.isContextLost()) renderer.forceContextLoss();
    },
  };
}
