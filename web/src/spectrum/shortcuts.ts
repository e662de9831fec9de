import type { Shortcut } from "../frame/shortcuts";
import { chosenTool, editedTable, scatter } from "./choices";
import { morphAcross } from "./tables";
import { tools } from "./tools";

const toolKeys = [..."qwert"];

export const spectrumShortcuts: readonly Shortcut[] = [
  {
    keys: toolKeys,
    caption: "Q to T",
    help: "Free, line, curve, sine or smooth",
    run({ key }) {
      chosenTool.value = tools[toolKeys.indexOf(key.toLowerCase())] ?? chosenTool.value;
    },
  },
  {
    keys: ["a", "b"],
    caption: "A B",
    help: "Edit that table",
    run({ key }) {
      editedTable.value = key.toLowerCase() === "a" ? "A" : "B";
    },
  },
  {
    keys: ["x"],
    caption: "X",
    help: "Morph to the other table",
    run: () => scatter.value && morphAcross(scatter.value.address),
  },
];
