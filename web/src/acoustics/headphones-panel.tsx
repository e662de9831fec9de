import { LocateFixed } from "lucide-preact";
import type { VNode } from "preact";
import type { ControlProps } from "../controls/control";
import { Entries, PlaceEntries } from "../controls/entries";
import { arrange, Section } from "../controls/section";
import { TabsControl } from "../controls/tabs-control";
import { PanelHeading } from "../inspector/panel-heading";
import type { Group } from "../protocol/schema";
import { read } from "../state/show";
import { editUndoably } from "../state/undo";

const modeNotes = new Map([
  ["off", "Choose a mode to hear the show on headphones."],
  ["rig", "The speakers, as heard from the listener’s seat."],
  ["hrtf", "Each source from its own direction, with no speakers between."],
  ["model", "Each source through a simple head that needs no data."],
]);

function Mode(props: ControlProps): VNode {
  return (
    <>
      <TabsControl {...props} />
      <p class="note">{modeNotes.get(String(read(props.address)))}</p>
    </>
  );
}

function Head(props: ControlProps): VNode {
  return <Entries {...props} labels={["Yaw", "Pitch", "Roll"]} />;
}

function recentre(): void {
  editUndoably(
    [{ address: "/headphones", value: { xyz: [0, 0, 0], ypr: [0, 0, 0] } }],
    "Put the listener in the middle",
  );
}

export function HeadphonesInspector({ group }: { group: Group }): VNode {
  const isOn = read("/headphones/mode") !== "off";
  const parameters = isOn
    ? arrange(group, ["mode", "sofa", "gain"], ["mute", "head_width", "cutoff", "latency"])
    : arrange(group, ["mode"]);
  return (
    <div>
      <PanelHeading title="Headphones" note="/headphones" />
      <div class="sections">
        <Section
          title="Rendering"
          address="/headphones"
          parameters={parameters}
          controls={{ mode: Mode }}
        />
        {isOn && (
          <Section
            title="Listener"
            address="/headphones"
            parameters={arrange(group, ["ypr"], ["xyz"])}
            controls={{ ypr: Head, xyz: PlaceEntries }}
          >
            <button type="button" class="button" onClick={recentre}>
              <LocateFixed size={16} /> Back to the middle
            </button>
          </Section>
        )}
      </div>
    </div>
  );
}
