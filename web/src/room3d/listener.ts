import {
  ConeGeometry,
  Group,
  LatheGeometry,
  Mesh,
  MeshLambertMaterial,
  SphereGeometry,
  Vector2,
} from "three";
import type { Room } from "./room";

/** Radius and height up the body, with the ears at 0 and the feet at -1. */
const outline = [
  [0.07, -1],
  [0.1, -0.6],
  [0.145, -0.27],
  [0.135, -0.19],
  [0.08, -0.14],
  [0, -0.12],
];

/** A figure that faces the front, with its ears at the origin. */
export function createListener(): Group {
  const material = new MeshLambertMaterial({ color: "#66718f" });
  const profile = outline.map(([radius, height]) => new Vector2(radius, height));
  const parts = [
    new SphereGeometry(0.1, 16, 12),
    new ConeGeometry(0.04, 0.08, 8).translate(0, 0.12, 0),
    new LatheGeometry(profile, 16).rotateX(Math.PI / 2).scale(1, 0.6, 1),
  ];
  return new Group().add(...parts.map((part) => new Mesh(part, material)));
}

export function fitListener(listener: Group, { floor, reach }: Room): void {
  listener.scale.setScalar(Math.min(-floor, 0.38 * reach));
}
