import type { VNode } from "preact";
import { Meter } from "../controls/meter";
import { Section } from "../controls/section";
import { countOf } from "../controls/wording";
import { select } from "../state/selection";
import { placedSpeakers } from "./speakers";

/** Reaches any speaker, however crowded the views are. */
export function SpeakerList(): VNode {
  const speakers = placedSpeakers.value;
  return (
    <Section title={countOf(speakers.length, "speaker")} address="" parameters={[]}>
      <p class="note">
        {speakers.length > 0 ? "Tap one here or in the plan." : "Add one, or choose a layout."}
      </p>
      <div class="speaker-buttons">
        {speakers.map(({ number, kind, isSilent }) => (
          <button
            key={number}
            type="button"
            class={isSilent ? "button muted" : "button"}
            aria-label={`Speaker ${number}`}
            onClick={() => select({ kind: "speaker", number })}
          >
            <span>
              {number} {kind !== "main" && <small>{kind}</small>}
            </span>
            <Meter level={(frame) => frame.outputs[number - 1]?.level} />
          </button>
        ))}
      </div>
    </Section>
  );
}
