import type { Shortcut } from "../frame/shortcuts";
import { bypassPicked, openPalette, removePicked } from "./actions";
import { fit, reveal, zoom } from "./camera";
import { layout, pick, picked, templatesOpen } from "./choices";
import type { PlacedBox } from "./layout";

const directions = new Map([
  ["ArrowLeft", { x: -1, y: 0 }],
  ["ArrowRight", { x: 1, y: 0 }],
  ["ArrowUp", { x: 0, y: -1 }],
  ["ArrowDown", { x: 0, y: 1 }],
]);

/** The nearest box in the next column, or the next one in this column. */
function neighbour(from: PlacedBox, key: string): PlacedBox | undefined {
  const { x = 0, y = 0 } = directions.get(key) ?? {};
  return layout.value.boxes
    .filter((box) => (x ? x * (box.x - from.x) > 0 : box.x === from.x && y * (box.y - from.y) > 0))
    .sort(
      (first, second) =>
        x * (first.x - second.x) || Math.abs(first.y - from.y) - Math.abs(second.y - from.y),
    )[0];
}

function step({ key }: KeyboardEvent): void {
  const { boxes } = layout.value;
  // The focus leads, so that the arrows also carry a waiting port's wire to its other end.
  const focused = document.activeElement?.closest(".box")?.querySelector<HTMLElement>("[data-box]");
  const from = boxes.find(({ id }) => id === (focused?.dataset.box ?? picked.value.box));
  const to = from ? neighbour(from, key) : boxes[0];
  if (!to) return;
  if (!picked.value.port) pick({ box: to.id });
  reveal(to.id);
  document.querySelector<HTMLElement>(`[data-box="${CSS.escape(to.id)}"]`)?.focus();
}

export const graphShortcuts: readonly Shortcut[] = [
  {
    keys: [...directions.keys()],
    caption: "Arrows",
    help: "Go to a node",
    repeats: true,
    run: step,
  },
  { keys: ["a"], caption: "A", help: "Add a node, or insert one", run: openPalette },
  { keys: ["b"], caption: "B", help: "Bypass the node", run: bypassPicked },
  {
    keys: ["Delete", "Backspace"],
    caption: "Delete",
    help: "Remove the node or wire",
    run: removePicked,
  },
  {
    keys: ["t"],
    caption: "T",
    help: "Templates",
    run() {
      templatesOpen.value = true;
    },
  },
  {
    keys: ["+", "=", "-", "0"],
    caption: "+ − 0",
    help: "Zoom in, out, or to fit",
    repeats: true,
    run: ({ key }) => (key === "0" ? fit() : zoom(key === "-" ? 1 / 1.2 : 1.2)),
  },
  { keys: ["Escape"], caption: "Esc", help: "Pick nothing", run: () => pick({}) },
];
