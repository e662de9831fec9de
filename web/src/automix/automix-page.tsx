import { Plus } from "lucide-preact";
import type { VNode } from "preact";
import { useEffect } from "preact/hooks";
import { addingSource } from "../state/interface";
import { sourceNumbers } from "../state/show";
import { Balance } from "./balance";
import { CurveEditor } from "./curve-editor";
import { Goniometer } from "./goniometer";
import { HeatMap } from "./heat-map";
import { Optimise } from "./optimise";
import { watchAutomix } from "./readings";
import { Switches } from "./switches";
import { Tracks } from "./tracks";

function NoSources(): VNode {
  return (
    <div class="loading">
      <p>Automix pans parts out of each other's way. Add two or more.</p>
      <button
        type="button"
        class="button primary"
        onClick={() => {
          addingSource.value = true;
        }}
      >
        <Plus size={18} /> Add source
      </button>
    </div>
  );
}

function Desk(): VNode {
  useEffect(watchAutomix, []);
  return (
    <div class="automix-page">
      <div class="automix-controls">
        <Switches />
        <Optimise />
      </div>
      <div class="automix-tracks">
        <Tracks />
        <CurveEditor />
      </div>
      <div class="automix-evidence">
        <HeatMap />
        <Goniometer />
        <Balance />
      </div>
    </div>
  );
}

export function AutomixPage(): VNode {
  return sourceNumbers.value.length > 0 ? <Desk /> : <NoSources />;
}
