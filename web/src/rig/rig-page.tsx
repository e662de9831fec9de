import { signal } from "@preact/signals";
import type { VNode } from "preact";
import { useEffect } from "preact/hooks";
import { Tabs } from "../controls/choice";
import { speakerNumbers } from "../state/show";
import { planCamera, sideCamera } from "./camera";
import { isPlacingOrigin } from "./gestures";
import { followNoise } from "./noise";
import { rigPanels } from "./panels";
import { Gaps, ImageRing } from "./plan-overlay";
import { preview } from "./speakers";
import { followSurvey } from "./survey";
import { RigView } from "./view";
import { NoiseStop, OriginPrompt, ViewTools } from "./view-tools";

/** An empty hall opens on its layouts. */
const panelTitle = signal(speakerNumbers.peek().length > 0 ? "Speaker" : "Layout");

function openPanel(title: string): void {
  panelTitle.value = title;
  isPlacingOrigin.value = false;
}

function Views(): VNode {
  return (
    <div class="rig-views">
      <div class="rig-plan">
        <RigView label="The rig from above" camera={planCamera}>
          {panelTitle.value === "Check" && <ImageRing />}
          {!preview.value && <Gaps />}
        </RigView>
        <ViewTools openPanel={openPanel} />
        <OriginPrompt />
        <NoiseStop />
        {speakerNumbers.value.length === 0 && !preview.value && (
          <p class="invitation">
            No speakers yet. Under Layout, generate some, import a file or pick a preset.
          </p>
        )}
      </div>
      <RigView label="The rig from the side" camera={sideCamera} />
    </div>
  );
}

export function RigPage(): VNode {
  useEffect(followNoise, []);
  useEffect(followSurvey, []);
  useEffect(() => () => openPanel(panelTitle.peek()), []);
  const panel = rigPanels.find(({ title }) => title === panelTitle.value) ?? rigPanels[0];
  return (
    <div class="rig-page">
      <Views />
      <aside class="rig-column" aria-label="Rig">
        <Tabs
          label="Rig panels"
          choices={rigPanels.map(({ title }) => title)}
          value={panel.title}
          onChange={openPanel}
        />
        <div class="rig-panel" key={panel.title}>
          <panel.view />
        </div>
      </aside>
    </div>
  );
}
