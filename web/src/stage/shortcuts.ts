import { type Shortcut, withSelectedSource } from "../frame/shortcuts";
import { formationOf } from "../groups/formation";
import { displacementOf } from "../motion/displacement";
import { toMillimetre, toRadians, turn, type Vector } from "../protocol/space";
import { moveValue } from "../state/edits";
import { meters } from "../state/meters";
import { findSource, read, rigRadius } from "../state/show";
import { fit, zoom, zoomStep } from "./camera";
import { dropTool, toggleGrouping } from "./tool";

const directions = new Map<string, Vector>([
  ["ArrowLeft", [-1, 0, 0]],
  ["ArrowRight", [1, 0, 0]],
  ["ArrowUp", [0, 1, 0]],
  ["ArrowDown", [0, -1, 0]],
  ["PageUp", [0, 0, 1]],
  ["PageDown", [0, 0, -1]],
]);

function nudge({ key, shiftKey }: KeyboardEvent): void {
  withSelectedSource((number) => {
    const address = `/source/${number}/xyz`;
    const source = findSource(number);
    const position = read<Vector>(address);
    const direction = directions.get(key);
    if (!source || !position || !direction) return;
    const { phase } = displacementOf(source, meters.value.sources.get(number)?.position);
    const turned = phase + toRadians(formationOf(source.group).turn);
    const metres = rigRadius() / (shiftKey ? 6 : 30);
    const moved = turn(direction, -turned).map(
      (part, axis) => (position[axis] ?? 0) + part * metres,
    );
    moveValue(address, moved.map(toMillimetre));
  });
}

export const stageShortcuts: readonly Shortcut[] = [
  {
    keys: ["ArrowLeft", "ArrowRight", "ArrowUp", "ArrowDown"],
    caption: "Arrows",
    help: "Move the source; with Shift, further",
    role: "performer",
    repeats: true,
    run: nudge,
  },
  {
    keys: ["PageUp", "PageDown"],
    caption: "Page Up, Down",
    help: "Raise or lower it",
    role: "performer",
    repeats: true,
    run: nudge,
  },
  {
    keys: ["+", "=", "-"],
    caption: "+ −",
    help: "Zoom",
    repeats: true,
    run: ({ key }) => zoom(key === "-" ? 1 / zoomStep : zoomStep),
  },
  { keys: ["g"], caption: "G", help: "Group sources", role: "engineer", run: toggleGrouping },
  {
    keys: ["Escape"],
    caption: "Esc",
    help: "Stop drawing or grouping",
    role: "performer",
    run: dropTool,
  },
  { keys: ["f"], caption: "F", help: "Fit everything in", run: fit },
];
