import { Maximize, Minus, Plus, Square, TriangleAlert } from "lucide-preact";
import type { VNode } from "preact";
import { IconButton } from "../controls/icon-button";
import { countOf } from "../controls/wording";
import { zoomStep } from "../stage/camera";
import { schema, speakerNumbers } from "../state/show";
import { addSpeaker } from "./actions";
import { fitViews, planCamera } from "./camera";
import { isPlacingOrigin } from "./gestures";
import { noise, stopNoise } from "./noise";
import { warnings } from "./survey";

function zoomPlan(factor: number): void {
  const { width, height } = planCamera.size.value;
  planCamera.zoomAndPan(factor, { x: width / 2, y: height / 2 });
}

export function NoiseStop(): VNode | null {
  const { sounding, walking } = noise.value;
  if (sounding === 0 && !walking) return null;
  return (
    <button type="button" class="button rig-stop" onClick={stopNoise}>
      <Square size={16} fill="currentColor" /> Stop the {walking ? "walk" : "noise"}
      {sounding > 0 && <small>on {sounding}</small>}
    </button>
  );
}

export function OriginPrompt(): VNode | null {
  if (!isPlacingOrigin.value) return null;
  return (
    <div class="stage-prompt">
      <p>Touch the middle of the audience, or ear height in the side view.</p>
      <button
        type="button"
        class="button"
        onClick={() => {
          isPlacingOrigin.value = false;
        }}
      >
        Cancel
      </button>
    </div>
  );
}

/** The buttons along the foot of the plan. */
export function ViewTools({ openPanel }: { openPanel(title: string): void }): VNode {
  const { length } = warnings.value;
  return (
    <>
      <div class="stage-tools left">
        <button
          type="button"
          class="button"
          aria-label="Add speaker"
          disabled={speakerNumbers.value.length === schema.value?.groups.speaker?.most}
          onClick={async () => {
            await addSpeaker();
            openPanel("Speaker");
          }}
        >
          <Plus size={16} /> Speaker
        </button>
        {length > 0 && (
          <button
            type="button"
            class="button rig-warning"
            aria-label={countOf(length, "warning")}
            onClick={() => openPanel("Check")}
          >
            <TriangleAlert size={16} /> {length}
          </button>
        )}
      </div>
      <div class="stage-tools right">
        <IconButton label="Fit the rig in" icon={Maximize} onClick={fitViews} />
        <IconButton label="Zoom out" icon={Minus} onClick={() => zoomPlan(1 / zoomStep)} />
        <IconButton label="Zoom in" icon={Plus} onClick={() => zoomPlan(zoomStep)} />
      </div>
    </>
  );
}
