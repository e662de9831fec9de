import type { VNode } from "preact";
import { useEffect } from "preact/hooks";
import { Tabs } from "../controls/choice";
import { type ControlProps, Explained } from "../controls/control";
import { Entries } from "../controls/entries";
import { arrange, Section } from "../controls/section";
import { labelFor } from "../controls/wording";
import { PanelHeading } from "../inspector/panel-heading";
import type { Group } from "../protocol/schema";
import type { Vector } from "../protocol/space";
import { standBack } from "../stage/camera";
import { call } from "../state/connection";
import { setValue } from "../state/edits";
import { onPhone } from "../state/interface";
import { read } from "../state/show";
import { editUndoably } from "../state/undo";
import { isRoomFed } from "./walls";

function showWalls([width, depth]: Vector = [0, 0, 0]): () => void {
  return standBack(Math.max(width, depth) / 2);
}

function Presets({ address, parameter }: ControlProps): VNode {
  async function choose(preset: string): Promise<void> {
    const label = `Made the room a ${preset}`;
    await editUndoably([{ address, value: preset }], label);
    const size = await call("get", { address: "/room/size" }).catch(() => undefined);
    if (size) showWalls(size as Vector);
  }
  return (
    <Explained address={address} parameter={parameter}>
      <div class="presets room-presets">
        {parameter.choices.map((preset) => (
          <button key={preset} type="button" class="button" onClick={() => choose(preset)}>
            {labelFor(preset)}
          </button>
        ))}
      </div>
    </Explained>
  );
}

function DecayRule({ address, parameter }: ControlProps): VNode {
  const [direct, bySabine] = ["Set the decay", "From the walls"] as const;
  return (
    <Explained address={address} parameter={parameter}>
      <Tabs
        label="Decay rule"
        choices={[direct, bySabine]}
        value={read(address) ? bySabine : direct}
        onChange={(choice) => setValue(address, choice === bySabine)}
      />
    </Explained>
  );
}

function Size(props: ControlProps): VNode {
  return (
    <Entries {...props} labels={["Width", "Depth", "Height"]} range={{ scale: "logarithmic" }} />
  );
}

const controls = { preset: Presets, sabine: DecayRule, size: Size };

export function RoomInspector({ group }: { group: Group }): VNode {
  // The walls are usually far outside the rig. A phone shows the plan only once this has closed.
  useEffect(() => {
    const goBack = showWalls(read<Vector>("/room/size"));
    return onPhone.peek() ? undefined : goBack;
  }, []);
  const section = (title: string, shown: string[], tucked?: string[]): VNode => (
    <Section
      title={title}
      address="/room"
      parameters={arrange(group, shown, tucked)}
      controls={controls}
    />
  );
  return (
    <div>
      <PanelHeading title="Room" note="/room" />
      {!isRoomFed.value && (
        <p class="note">The room is silent until you raise a source’s Reverb.</p>
      )}
      <div class="sections">
        {section("Presets", ["preset"])}
        {read("/room/response")
          ? section("Reverberation", ["response", "t60"], ["predelay", "response_format"])
          : section(
              "Reverberation",
              ["sabine", read("/room/sabine") ? "t60" : "decay", "response"],
              ["predelay", "low_decay", "high_decay"],
            )}
        {section("Walls", ["size", "absorption"], ["ear_height"])}
        {section("Levels", ["early", "late"], ["gain", "mute"])}
      </div>
    </div>
  );
}
