import { Activity } from "lucide-preact";
import type { VNode } from "preact";
import { PanelHeading } from "../inspector/panel-heading";
import { modulatorNumbers } from "../state/show";
import { ModulatorCard } from "./card";

export function ModulatorList(): VNode {
  return (
    <div>
      <PanelHeading title="Modulators" note="/modulator" />
      <div class="sections">
        {modulatorNumbers.value.map((number) => (
          <ModulatorCard key={number} number={number} isNamed />
        ))}
      </div>
      <p class="note">
        To add one, tap <Activity size={14} aria-label="Modulate" /> at the top of any panel, and
        then the control that it should move.
      </p>
    </div>
  );
}
