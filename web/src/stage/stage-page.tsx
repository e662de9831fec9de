import { signal } from "@preact/signals";
import { Lasso, Maximize, Minus, MoveVertical, Plus } from "lucide-preact";
import type { VNode } from "preact";
import { useEffect } from "preact/hooks";
import { IconButton } from "../controls/icon-button";
import { FieldButton } from "../directivity/field-button";
import { followRadiators } from "../directivity/radiators";
import { Invitation } from "../frame/invitation";
import { followOutline } from "../motion/outline";
import { HoldNote } from "../people/hold-note";
import { PlanOr3d } from "../room3d/plan-or-3d";
import { onPhone } from "../state/interface";
import { isEngineer } from "../state/rights";
import { selectedSource } from "../state/selection";
import { sourceNumbers } from "../state/show";
import { recall, remember } from "../state/storage";
import { fit, zoom, zoomAndPan, zoomStep } from "./camera";
import { useSurface } from "./canvas";
import { heights } from "./heights";
import { PadControls } from "./pad-controls";
import { plan } from "./plan";
import { Prompt } from "./prompt";
import { in3d, toggleGrouping, tool } from "./tool";

const heightsShown = signal(recall("heights") !== "hidden");

function toggleHeights(): void {
  heightsShown.value = !heightsShown.value;
  remember("heights", heightsShown.value ? "shown" : "hidden");
}

function zoomByWheel(event: WheelEvent): void {
  event.preventDefault();
  const point = { x: event.offsetX, y: event.offsetY };
  zoomAndPan(Math.exp(-event.deltaY / 600), point, point);
}

function Plan(): VNode {
  useEffect(followOutline, []);
  useEffect(followRadiators, []);
  return (
    <canvas
      ref={useSurface(plan)}
      tabIndex={0}
      aria-label="The room from above. The arrow keys move the selected source."
      onWheel={zoomByWheel}
    />
  );
}

function Heights(): VNode {
  return (
    <div class="heights">
      <canvas
        ref={useSurface(heights)}
        tabIndex={0}
        aria-label="Heights. Page Up and Page Down raise and lower the selected source."
      />
    </div>
  );
}

export function StagePage(): VNode {
  return (
    <div class="stage">
      <div class="plan">
        <PlanOr3d in3d={in3d}>
          <Plan />
          <Prompt />
          <div class="stage-tools left">
            <IconButton
              label="Show heights"
              icon={MoveVertical}
              pressed={heightsShown.value}
              onClick={toggleHeights}
            />
            <IconButton label="Fit everything in" icon={Maximize} onClick={fit} />
            {isEngineer() && (
              <IconButton
                label="Group sources"
                icon={Lasso}
                pressed={tool.value?.kind === "group"}
                onClick={toggleGrouping}
              />
            )}
            <FieldButton />
          </div>
          <div class="stage-tools right">
            <IconButton label="Zoom out" icon={Minus} onClick={() => zoom(1 / zoomStep)} />
            <IconButton label="Zoom in" icon={Plus} onClick={() => zoom(zoomStep)} />
          </div>
        </PlanOr3d>
        {selectedSource.value !== undefined && !tool.value && (
          <HoldNote number={selectedSource.value} />
        )}
        {sourceNumbers.value.length === 0 && (
          <Invitation>
            No sources yet.
            {isEngineer() &&
              " Add one from JACK, a file or a generator, then drag it round the room."}
          </Invitation>
        )}
      </div>
      {heightsShown.value && !in3d.value && <Heights />}
      {onPhone.value && <PadControls />}
    </div>
  );
}
