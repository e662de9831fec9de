import { signal, useComputed } from "@preact/signals";
import type { VNode } from "preact";
import { Choice } from "../controls/choice";
import { Section } from "../controls/section";
import { labelFor } from "../controls/wording";
import { schema, speakerNumbers } from "../state/show";
import { appendSpeakers, replaceSpeakers } from "./actions";
import * as ranges from "./ranges";
import { SignalSlider } from "./ranges";
import { type Shape, shapes } from "./shapes";
import { type Placed, rounded } from "./speakers";
import { usePreview } from "./use-preview";

// They outlast the form, as a second ring is most often like the first.
const count = signal(8);
const distance = signal(3);
const height = signal(0);
const azimuth = signal(0);
const span = signal(120);
const length = signal(6);
const tiers = signal(2);
const kind = signal<Placed["kind"]>("main");

function generate(shape: Shape): Placed[] {
  return shapes[shape]({
    count: count.value,
    distance: distance.value,
    height: height.value,
    azimuth: azimuth.value,
    span: span.value,
    length: length.value,
    tiers: tiers.value,
  }).map((place, index) => ({ number: index + 1, kind: kind.value, xyz: rounded(place) }));
}

export function Generator({ shape, onClose }: { shape: Shape; onClose(): void }): VNode {
  const speakers = useComputed(() => generate(shape)).value;
  usePreview(speakers);
  const most = schema.value?.groups.speaker?.most ?? 1;
  const fits = Math.max(0, ...speakerNumbers.value) + speakers.length <= most;
  const name = `${shape === "arc" ? "an" : "a"} ${shape} of ${speakers.length}`;
  return (
    <Section title={labelFor(shape)} address="" parameters={[]}>
      <SignalSlider label="Speakers" range={ranges.count(1, most)} value={count} />
      {shape === "dome" && <SignalSlider label="Tiers" range={ranges.count(1, 8)} value={tiers} />}
      {shape === "arc" && <SignalSlider label="Span" range={ranges.degrees(1, 350)} value={span} />}
      {shape === "line" && <SignalSlider label="Length" range={ranges.metres} value={length} />}
      <SignalSlider
        label={shape === "line" ? "Distance" : "Radius"}
        range={ranges.metres}
        value={distance}
      />
      <SignalSlider label="Above the ears" range={ranges.height} value={height} />
      <SignalSlider label="Turn" range={ranges.azimuth} value={azimuth} />
      <Choice
        label="Kind"
        choices={["main", "sub", "aux"]}
        value={kind.value}
        onChange={(choice) => {
          kind.value = choice as Placed["kind"];
        }}
      />
      <div class="button-row">
        <button type="button" class="button" onClick={onClose}>
          Cancel
        </button>
        {speakerNumbers.value.length > 0 && (
          <button
            type="button"
            class="button"
            disabled={!fits}
            onClick={async () => (await appendSpeakers(speakers)) && onClose()}
          >
            Add to rig
          </button>
        )}
        <button
          type="button"
          class="button primary"
          onClick={async () => (await replaceSpeakers(speakers, name)) && onClose()}
        >
          Use as rig
        </button>
      </div>
      {!fits && <p class="note">Adding these would pass output {most}, the last there is.</p>}
    </Section>
  );
}
