import { Footprints } from "lucide-preact";
import type { VNode } from "preact";
import { arrange, Section } from "../controls/section";
import { findSpeaker, read, schema, speakerNumbers } from "../state/show";
import { noise, startWalk, stopNoise } from "./noise";

/** What belongs to all the outputs together. */
export function TunePanel(): VNode {
  const { rig, master } = schema.value?.groups ?? {};
  const enabled = speakerNumbers.value.map(findSpeaker).filter((each) => each?.enabled);
  const isManaged = Boolean(read("/rig/bass_management"));
  const { walking } = noise.value;
  return (
    <div class="sections">
      <Section
        title="Pink noise"
        address="/rig"
        parameters={arrange(rig, ["noise_level", "walk_time"])}
      >
        <button
          type="button"
          class="button"
          aria-pressed={walking}
          disabled={enabled.length === 0}
          onClick={walking ? stopNoise : startWalk}
        >
          <Footprints size={16} /> Walk round the speakers
        </button>
      </Section>
      <Section
        title="Bass"
        address="/rig"
        parameters={arrange(rig, ["bass_management", "crossover"])}
      >
        {isManaged && !enabled.some((each) => each?.kind === "sub") && (
          <p class="note">No sub is enabled, so the mains keep their bass.</p>
        )}
      </Section>
      <Section
        title="Every output"
        address="/master"
        parameters={arrange(master, ["align", "ceiling"])}
      />
    </div>
  );
}
