import { dotColors } from "../controls/frequency-color";
import { clamp } from "../protocol/space";
import { colors } from "../stage/paint";
import { allDots, dotShare } from "../state/meters";
import { selectedSource } from "../state/selection";
import type { Brushes } from "./brushes";
import { addDisc } from "./discs";
import type { Eye } from "./eye";
import type { Room } from "./room";

/** With more sets of dots than this, only the selected source's are drawn in full. */
const mostDetailed = 3;

/** Spectral bands. Their light on the floor shows how high they are. */
export function drawDots({ balls, glows, pools, viewport }: Brushes, eye: Eye, room: Room): void {
  const sets = allDots();
  const scale = clamp(Math.min(viewport.x, viewport.y) / 660, 0.7, 1.3);
  const lift = room.cabinet;
  for (const set of sets) {
    const palette = dotColors(set);
    const isDetailed = sets.length <= mostDetailed || set.source === selectedSource.value;
    set.dots.forEach(({ position, level }, index) => {
      const color = palette[index] ?? colors.text;
      const share = dotShare(level);
      const radius =
        (2 + (isDetailed ? 8 : 4) * share ** 1.5) * scale * eye.magnification(position);
      const opacity = Math.min(0.5 + 1.5 * share, 1);
      addDisc(balls, position, { look: "ball", radius, color, opacity, lift });
      if (!isDetailed || share === 0) return;
      addDisc(glows, position, {
        look: "glow",
        radius: 2.8 * radius,
        color,
        opacity: 0.35 * share,
        lift,
      });
      addDisc(pools, [position[0], position[1], room.floor], {
        look: "pool",
        radius: room.reach * (0.015 + 0.04 * share),
        color,
        opacity: 0.3 * share,
      });
    });
  }
}
