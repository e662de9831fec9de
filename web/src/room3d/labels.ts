import { Color, type IUniform, ShaderMaterial, type Vector2 } from "three";
import type { Vector } from "../protocol/space";
import { colors } from "../stage/paint";
import { type Batch, createBatch, packColor, shaderPrelude } from "./batch";
import { cellHeight, createLettering, type Lettering, letterSize, sheetSize } from "./lettering";

const vertexShader = `${shaderPrelude}
  attribute vec3 anchor;
  attribute vec3 cell; // x, y, width
  attribute vec2 ink; // colour, the outline's opacity
  attribute vec3 setting; // scale, rise, lift
  varying vec2 onSheet;
  flat varying vec4 paint;

  void main() {
    vec2 extent = 0.5 * vec2(cell.z, ${cellHeight}.0);
    onSheet = (cell.xy + extent * (1.0 + vec2(position.x, -position.y))) / ${sheetSize}.0;
    paint = vec4(unpackColor(ink.x), ink.y);
    vec2 pixels = position.xy * extent * setting.x + vec2(0.0, setting.y);
    gl_Position = shifted(lifted(anchor, setting.z), pixels);
  }`;

const fragmentShader = `
  uniform sampler2D sheet;
  uniform vec3 outline;
  varying vec2 onSheet;
  flat varying vec4 paint;

  void main() {
    vec2 cover = texture2D(sheet, onSheet, -0.6).rg;
    float opacity = max(cover.r, cover.g * paint.a);
    gl_FragColor = vec4(mix(outline, paint.rgb, cover.r / max(opacity, 1e-3)), opacity);
  }`;

/** Text is drawn by WebGL too, so that a capture of the canvas has it. */
export interface Labels extends Batch {
  lettering: Lettering;
}

export interface Label {
  text: string;
  color: string;
  /** Pixels. */
  size: number;
  /** Pixels above its anchor. */
  rise?: number;
  /** As for a disc. */
  lift?: number;
  /** Without the dark outline. */
  isBare?: boolean;
}

export function createLabels(viewport: IUniform<Vector2>): Labels {
  const lettering = createLettering();
  const outline = { value: new Color(colors.floor) };
  const material = new ShaderMaterial({
    uniforms: { viewport, outline, sheet: { value: lettering.texture } },
    vertexShader,
    fragmentShader,
    transparent: true,
    depthWrite: false,
  });
  return { ...createBatch({ anchor: 3, cell: 3, ink: 2, setting: 3 }, material), lettering };
}

export function addLabel(labels: Labels, at: Vector, label: Label): void {
  const { text, color, size, rise = 0, lift = 0, isBare } = label;
  const cell = text === "" ? undefined : labels.lettering.cellOf(text);
  if (!cell) return;
  const ink = [packColor(color), isBare ? 0 : 0.8];
  labels.add(...at, cell.x, cell.y, cell.width, ...ink, size / letterSize, rise, lift);
}
