import {
  type BufferGeometry,
  CircleGeometry,
  Color,
  CylinderGeometry,
  InstancedMesh,
  type Material,
  MeshBasicMaterial,
  MeshLambertMaterial,
  Object3D,
} from "three";
import { RoundedBoxGeometry } from "three/addons/geometries/RoundedBoxGeometry.js";
import { mergeGeometries } from "three/addons/utils/BufferGeometryUtils.js";
import { outputOf } from "../stage/draw-speakers";
import { colors } from "../stage/paint";
import { selectedSpeaker } from "../state/selection";
import { beamMaterial } from "./beam";
import type { Brushes } from "./brushes";
import type { Eye } from "./eye";
import { addLabel } from "./labels";
import type { Room } from "./room";

/** Each is modelled one unit wide, with y up and facing along z. */
export type SpeakerMeshes = Record<"cabinets" | "drivers" | "beams", InstancedMesh>;

const mostSpeakers = 256;
/** With more speakers than this, a number shows only on the selected one, or close up. */
const mostNumbered = 64;
const cabinetColors = { main: "#4a5473", other: "#2f364b", selected: "#b4bedb" };

const pose = new Object3D();
pose.up.set(0, 0, 1);
const tint = new Color();
const mixed = new Color();

function instanced(geometry: BufferGeometry, material: Material): InstancedMesh {
  const mesh = new InstancedMesh(geometry, material, mostSpeakers);
  mesh.setColorAt(0, tint); // so that the shader is built with colours
  mesh.frustumCulled = false;
  return mesh;
}

export function createSpeakers(): SpeakerMeshes {
  const woofer = new CircleGeometry(0.33, 16).translate(0, -0.2, 0.46);
  const tweeter = new CircleGeometry(0.14, 10).translate(0, 0.37, 0.46);
  const cone = new CylinderGeometry(1, 0.22, 1, 14, 1, true)
    .translate(0, 0.5, 0)
    .rotateX(Math.PI / 2);
  const beams = instanced(cone, beamMaterial());
  beams.renderOrder = 1;
  return {
    cabinets: instanced(new RoundedBoxGeometry(1, 1.35, 0.9, 1, 0.1), new MeshLambertMaterial()),
    drivers: instanced(mergeGeometries([woofer, tweeter]), new MeshBasicMaterial()),
    beams,
  };
}

function append(mesh: InstancedMesh, color: Color): void {
  pose.updateMatrix();
  mesh.setMatrixAt(mesh.count, pose.matrix);
  mesh.setColorAt(mesh.count, color);
  mesh.count += 1;
}

export function drawSpeakers(
  meshes: SpeakerMeshes,
  { labels }: Brushes,
  eye: Eye,
  room: Room,
): void {
  const { cabinet, speakers } = room;
  for (const mesh of Object.values(meshes)) mesh.count = 0;
  for (const { number, xyz, kind, mute } of speakers) {
    const { level, reduction, color } = outputOf(number);
    const isSelected = number === selectedSpeaker.value;
    pose.position.set(...xyz);
    pose.lookAt(0, 0, 0);
    pose.scale.set(kind === "sub" ? 1.5 : 1, 1, kind === "sub" ? 1.5 : 1).multiplyScalar(cabinet);
    const body = cabinetColors[isSelected ? "selected" : kind === "main" ? "main" : "other"];
    append(meshes.cabinets, tint.set(body).lerp(mixed.set(color), reduction > 0 ? 0.7 : 0));
    append(meshes.drivers, tint.set(colors.floor).lerp(mixed, level));
    if (level > 0) {
      const length = cabinet * (2 + 8 * level ** 1.5);
      const width = cabinet * (1 + 1.4 * level);
      pose.scale.set(width, width, length);
      append(meshes.beams, mixed.multiplyScalar(0.8 * level ** 0.75));
    }

    const isClose = eye.magnification(xyz) > 1.5;
    if (speakers.length > mostNumbered && !isClose && !isSelected && !mute) continue;
    addLabel(labels, [xyz[0], xyz[1], xyz[2] + 0.85 * cabinet], {
      text: mute ? `${number} muted` : String(number),
      color: mute ? colors.danger : isSelected ? colors.text : colors.dimText,
      size: speakers.length > 16 ? 10 : 12,
      rise: 8,
      lift: 0.5 * cabinet,
    });
  }
  for (const mesh of Object.values(meshes)) {
    mesh.instanceMatrix.needsUpdate = true;
    if (mesh.instanceColor) mesh.instanceColor.needsUpdate = true;
  }
}
