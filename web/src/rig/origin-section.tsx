import { Crosshair } from "lucide-preact";
import type { VNode } from "preact";
import { arrange, Section } from "../controls/section";
import { schema } from "../state/show";
import { middleOfMains, moveOrigin } from "./actions";
import { isPlacingOrigin } from "./gestures";

export function OriginSection(): VNode {
  const middle = middleOfMains();
  return (
    <Section
      title="Origin"
      address="/rig"
      parameters={arrange(schema.value?.groups.rig, [], ["radius"])}
    >
      <div class="button-row">
        <button
          type="button"
          class="button"
          aria-pressed={isPlacingOrigin.value}
          onClick={() => {
            isPlacingOrigin.value = !isPlacingOrigin.value;
          }}
        >
          <Crosshair size={16} /> Place it
        </button>
        <button
          type="button"
          class="button"
          disabled={Math.hypot(...middle) < 0.005}
          onClick={() => moveOrigin(middle)}
        >
          Amid the mains
        </button>
      </div>
    </Section>
  );
}
