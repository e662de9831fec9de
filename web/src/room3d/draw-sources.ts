import { inkOn } from "../controls/color";
import { clamp, type Vector } from "../protocol/space";
import { crowd, shortName } from "../stage/draw-sources";
import { colors } from "../stage/paint";
import type { Puck } from "../stage/pucks";
import { meters, trailOf } from "../state/meters";
import type { Brushes } from "./brushes";
import { addDisc } from "./discs";
import type { Eye } from "./eye";
import { addLabel } from "./labels";
import type { Room } from "./room";
import { addPath } from "./strokes";

const fullRadius = 18; // pixels

/** The line down to the floor, and the light that the source throws there. */
function drawFooting({ strokes, pools }: Brushes, room: Room, puck: Puck, strength: number): void {
  const { color } = puck.source;
  const foot: Vector = [puck.position[0], puck.position[1], room.floor];
  addPath(strokes, [puck.position, foot], {
    color,
    width: 1.25,
    opacity: [0.8 * strength, 0.3 * strength],
  });
  addDisc(pools, foot, { look: "pool", radius: 0.025 * room.reach, color, opacity: strength });
  if (strength < 1) return;
  const radius = room.reach * (0.1 + 0.16 * puck.level);
  addDisc(pools, foot, { look: "pool", radius, color, opacity: 0.06 + 0.18 * puck.level });
}

/** Lines to the speakers that carry the selected source, stronger where they carry more. */
function drawFeeds({ strokes }: Brushes, room: Room, { position, source }: Puck): void {
  for (const { number, xyz } of room.speakers) {
    const gain = meters.value.focusGains[number - 1] ?? 0;
    if (gain < 0.02) continue;
    addPath(strokes, [position, xyz], {
      color: source.color,
      width: 1,
      opacity: [0.15 * gain, 0.8 * gain],
    });
  }
}

function drawBall(brushes: Brushes, puck: Puck, radius: number, lift: number): void {
  const { position, level } = puck;
  const { color, mute } = puck.source;
  addDisc(brushes.balls, position, { look: mute ? "hollow" : "ball", radius, color, lift });
  if (level > 0) {
    const halo = radius * (1.3 + 2 * level);
    addDisc(brushes.glows, position, {
      look: "glow",
      radius: halo,
      color,
      opacity: 0.6 * level,
      lift,
    });
  }
  if (puck.isSelected) {
    addDisc(brushes.glows, position, {
      look: "ring",
      radius: radius + 6,
      color: colors.text,
      lift,
    });
  }
  if (radius < 8) return;
  addLabel(brushes.labels, position, {
    text: String(puck.number),
    color: mute ? color : inkOn(color),
    size: Math.max(0.78 * radius, 9),
    lift: 1.01 * lift,
    isBare: true,
  });
}

export function drawSources(brushes: Brushes, eye: Eye, room: Room, pucks: readonly Puck[]): void {
  const side = Math.min(brushes.viewport.x, brushes.viewport.y);
  const largest = clamp(side / 30, 13, fullRadius);
  const usual = clamp((0.13 * side) / Math.sqrt(pucks.length), 6, largest);
  for (const puck of pucks) {
    const { color, mute, name } = puck.source;
    const isDetailed = pucks.length <= crowd || puck.isSelected;
    const radius = (puck.isSelected ? largest : usual) * eye.magnification(puck.position);
    const trail = [...trailOf(puck.number).slice(isDetailed ? 0 : -12), puck.position];
    addPath(brushes.strokes, trail, { color, width: isDetailed ? 4 : 1.5, opacity: [0, 0.85] });
    drawFooting(brushes, room, puck, isDetailed ? 1 : 0.3);
    if (puck.isSelected) drawFeeds(brushes, room, puck);
    // Sources often pass through speakers, and must not be hidden by them.
    drawBall(brushes, puck, radius, 0.6 * room.reach);
    if (!isDetailed) continue;
    addLabel(brushes.labels, puck.position, {
      text: shortName(name),
      color: mute ? colors.dimText : colors.text,
      size: 12,
      rise: radius + 17,
      lift: 10 * room.reach,
    });
  }
}
