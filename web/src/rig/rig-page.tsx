import { signal } from "@preact/signals";
import type { VNode } from "preact";
import { Tabs } from "../controls/choice";
import { rigPanels } from "./panels";

const panelTitle = signal("Speaker");

export function RigPage(): VNode {
  const panel = rigPanels.find(({ title }) => title === panelTitle.value) ?? rigPanels[0];
  return (
    <div class="rig-page">
      <div class="rig-views" />
      <aside class="rig-column" aria-label="Rig">
        <Tabs
          label="Rig panels"
          choices={rigPanels.map(({ title }) => title)}
          value={panel.title}
          onChange={(title) => {
            panelTitle.value = title;
          }}
        />
        <div class="rig-panel" key={panel.title}>
          <panel.view />
        </div>
      </aside>
    </div>
  );
}
