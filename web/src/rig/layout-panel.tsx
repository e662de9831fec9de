import { useSignal } from "@preact/signals";
import { Download, FolderOpen } from "lucide-preact";
import type { VNode } from "preact";
import { Section } from "../controls/section";
import { labelFor } from "../controls/wording";
import { ChooseFiles } from "../files/choose-files";
import { FilePicker } from "../files/pickers";
import { Unreadable } from "../files/send-file";
import { findParameter } from "../protocol/schema";
import { notify, reportFailure } from "../state/notices";
import { schema, speakerNumbers } from "../state/show";
import { Generator } from "./generator";
import { Importer } from "./importer";
import { exportLayout, type LayoutOffer, offerOf } from "./layout-files";
import { OriginSection } from "./origin-section";
import { type Shape, shapes } from "./shapes";

export function LayoutPanel(): VNode {
  const task = useSignal<Shape | LayoutOffer | undefined>(undefined);
  const isPicking = useSignal(false);
  function begin(next?: Shape | LayoutOffer): void {
    task.value = next;
  }
  const offerNamed = (name: string): void => begin({ name, from: { file: name } });
  function togglePicker(): void {
    isPicking.value = !isPicking.value;
  }
  async function upload([file]: File[]): Promise<void> {
    try {
      if (file) begin(await offerOf(file));
    } catch (error) {
      if (!(error instanceof Unreadable)) reportFailure(error);
      else notify({ tone: "problem", text: `This device could not read ${file?.name}.` });
    }
  }

  if (typeof task.value === "string")
    return <Generator shape={task.value} onClose={() => begin()} />;
  if (task.value) return <Importer offer={task.value} onClose={() => begin()} />;
  const hasSpeakers = speakerNumbers.value.length > 0;
  return (
    <div class="sections">
      <Section title="Generate" address="" parameters={[]}>
        <div class="button-row">
          {(Object.keys(shapes) as Shape[]).map((shape) => (
            <button key={shape} type="button" class="button" onClick={() => begin(shape)}>
              {labelFor(shape)}
            </button>
          ))}
        </div>
      </Section>
      <Section title="Files" address="" parameters={[]}>
        <div class="button-row">
          <ChooseFiles caption="Import" onChoose={upload} />
          <button type="button" class="button" aria-haspopup="dialog" onClick={togglePicker}>
            <FolderOpen size={16} /> On the server
          </button>
        </div>
        {isPicking.value && (
          <FilePicker current="" kind="layout" onChoose={offerNamed} onClose={togglePicker} />
        )}
        {hasSpeakers && (
          <div class="button-row">
            <button type="button" class="button" onClick={() => exportLayout("csv")}>
              <Download size={16} /> CSV
            </button>
            <button type="button" class="button" onClick={() => exportLayout("iem")}>
              <Download size={16} /> IEM JSON
            </button>
          </div>
        )}
      </Section>
      <Section title="Presets" address="" parameters={[]}>
        <div class="presets">
          {findParameter(schema.value, "layout")?.choices.map((preset) => (
            <button key={preset} type="button" class="button" onClick={() => offerNamed(preset)}>
              {preset}
            </button>
          ))}
        </div>
      </Section>
      {hasSpeakers && <OriginSection />}
    </div>
  );
}
