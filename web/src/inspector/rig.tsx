import { useSignal } from "@preact/signals";
import { FolderOpen } from "lucide-preact";
import type { VNode } from "preact";
import { Explained } from "../controls/control";
import { Readout } from "../controls/fields";
import { Meter } from "../controls/meter";
import { Section } from "../controls/section";
import { TextEntry } from "../controls/text-entry";
import { countOf } from "../controls/wording";
import { FilePicker } from "../files/pickers";
import { findParameter, type Group, type Parameter } from "../protocol/schema";
import { chooseLayout } from "../state/actions";
import { select } from "../state/selection";
import { read, speakerNumbers, status } from "../state/show";
import { PanelHeading } from "./panel-heading";

function Layouts({ layout }: { layout: Parameter }): VNode {
  const isPicking = useSignal(false);
  function togglePicker(): void {
    isPicking.value = !isPicking.value;
  }
  return (
    <Explained address="/layout" parameter={layout}>
      <div class="stack">
        <div class="presets">
          {layout.choices.map((preset) => (
            <button key={preset} type="button" class="button" onClick={() => chooseLayout(preset)}>
              {preset}
            </button>
          ))}
        </div>
        <div class="field text-field">
          <span class="field-label">Other</span>
          <TextEntry
            label="Other layout"
            text=""
            placeholder="such as ring10"
            onEnter={(name) => name.trim() && chooseLayout(name.trim())}
          />
        </div>
        <button type="button" class="button" aria-haspopup="dialog" onClick={togglePicker}>
          <FolderOpen size={16} /> From a file
        </button>
        {isPicking.value && (
          <FilePicker current="" kind="layout" onChoose={chooseLayout} onClose={togglePicker} />
        )}
      </div>
    </Explained>
  );
}

function SpeakerButton({ number }: { number: number }): VNode {
  return (
    <button
      type="button"
      class={read(`/speaker/${number}/mute`) ? "button muted" : "button"}
      aria-label={`Speaker ${number}`}
      onClick={() => select({ kind: "speaker", number })}
    >
      {number}
      <Meter level={(frame) => frame.outputs[number - 1]?.level} />
    </button>
  );
}

function Engine(): VNode {
  const { jack, rate = 0, period = 0, xruns = 0, simd = "" } = status.value;
  const milliseconds = ((1000 * period) / rate).toFixed(1);
  return (
    <div>
      <Readout label="JACK" text={jack ? `${rate / 1000} kHz` : "Not connected"} />
      {jack && <Readout label="Period" text={`${period} frames · ${milliseconds} ms`} />}
      <Readout label="Dropouts" text={String(xruns)} />
      <Readout label="SIMD" text={simd} />
    </div>
  );
}

export function RigInspector({ root }: { root: Group }): VNode {
  const layout = findParameter(root, "layout");
  // In plain view, the radius would look as if it moved the speakers.
  const rigParameters = (root.groups.rig?.parameters ?? []).map((each) => ({
    ...each,
    advanced: true,
  }));
  return (
    <div>
      <PanelHeading title="Speakers" note={countOf(speakerNumbers.value.length, "speaker")} />
      <div class="sections">
        <Section title="Rig" address="/rig" parameters={rigParameters}>
          <div class="speaker-buttons">
            {speakerNumbers.value.map((number) => (
              <SpeakerButton key={number} number={number} />
            ))}
          </div>
        </Section>
        <Section title="Change the layout" address="" parameters={[]}>
          {layout && <Layouts layout={layout} />}
        </Section>
        <Section
          title="Master"
          address="/master"
          parameters={root.groups.master?.parameters ?? []}
        />
        <Section title="Engine" address="/status" parameters={[]}>
          <Engine />
        </Section>
      </div>
    </div>
  );
}
