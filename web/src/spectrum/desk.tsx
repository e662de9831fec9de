import { AudioWaveform, Eraser, type LucideIcon, Pencil, Slash, Spline } from "lucide-preact";
import type { VNode } from "preact";
import { Tabs } from "../controls/choice";
import { labelFor } from "../controls/wording";
import { helpShown, onWideScreen } from "../state/interface";
import { bandsNodes, chosenLanes, chosenTool, editedTable, scatter } from "./choices";
import { LaneView } from "./lane-view";
import { delayLane, type Lane, positionLane, routeLane } from "./lanes";
import { type Tool, tools } from "./tools";

const toolLooks: Record<Tool, { icon: LucideIcon; help: string }> = {
  free: { icon: Pencil, help: "The bands follow your finger." },
  line: { icon: Slash, help: "A straight line from where you land to where you lift." },
  curve: { icon: Spline, help: "One clean arc, bowed the way that your finger went." },
  sine: { icon: AudioWaveform, help: "Drag from a crest to the next trough; it fills the lane." },
  smooth: { icon: Eraser, help: "Rub over bands to even them out." },
};

/** The lanes that are shown together, by the names that `chosenLanes` holds. */
function laneSets(): Map<string, { title: string; lanes: Lane[] }> {
  const sets = new Map<string, { title: string; lanes: Lane[] }>();
  const node = scatter.value;
  if (node) {
    const table = editedTable.value;
    const position = [positionLane(node, table, 0), positionLane(node, table, 1)];
    const time = [positionLane(node, table, 2), delayLane(node, table)];
    if (onWideScreen.value) sets.set("position", { title: "Bands", lanes: [...position, ...time] });
    else {
      sets.set("position", { title: "Position", lanes: position });
      sets.set("time", { title: "Height, delay", lanes: time });
    }
  }
  for (const each of bandsNodes.value) {
    const title = bandsNodes.value.length > 1 ? `Route ${each.name}` : "Route";
    sets.set(each.address, { title, lanes: [routeLane(each)] });
  }
  return sets;
}

export function ToolPicker(): VNode {
  return (
    <fieldset class="field segments bare tools" aria-label="Tool">
      {tools.map((tool) => {
        const { icon: Icon, help } = toolLooks[tool];
        return (
          <button
            key={tool}
            type="button"
            title={help}
            aria-pressed={tool === chosenTool.value}
            onClick={() => {
              chosenTool.value = tool;
            }}
          >
            <Icon size={15} />
            {labelFor(tool)}
          </button>
        );
      })}
    </fieldset>
  );
}

/** The lanes, under the row that picks them and the tool. */
export function Desk(): VNode | null {
  const sets = laneSets();
  const names = [...sets.keys()];
  const name = sets.has(chosenLanes.value) ? chosenLanes.value : names[0];
  if (name === undefined) return null;
  return (
    <div class="desk">
      <div class="desk-bar">
        {names.length > 1 && (
          <Tabs
            label="Lanes"
            choices={names}
            value={name}
            wording={(each) => sets.get(each)?.title ?? each}
            onChange={(each) => {
              chosenLanes.value = each;
            }}
          />
        )}
        <ToolPicker />
      </div>
      {helpShown.value && <p class="help">{toolLooks[chosenTool.value].help}</p>}
      <div class="lanes">
        {sets.get(name)?.lanes.map((lane) => (
          <LaneView key={lane.address} lane={lane} />
        ))}
      </div>
    </div>
  );
}
