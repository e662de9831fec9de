import type { VNode } from "preact";
import { useEffect } from "preact/hooks";
import { Tabs } from "../controls/choice";
import { schema } from "../state/show";
import { CueEditor } from "./cue-editor";
import { CueList } from "./cue-list";
import { GoPanel } from "./go-panel";
import { findCue, nextCue, opened, watchProgress } from "./running-order";
import { ShowPanels } from "./show-panels";
import { SnapshotBank } from "./snapshot-bank";

function openTab(tab: string): void {
  opened.value =
    tab === "cue"
      ? { kind: "cue", number: nextCue.value }
      : { kind: "snapshot", number: findCue(opened.value.number)?.snapshot ?? 0 };
}

function Editors(): VNode {
  const { cue, snapshot } = schema.value?.groups ?? {};
  const { kind, number } = opened.value;
  return (
    <div class="cue-editors">
      <Tabs
        label="Edit"
        choices={["cue", "snapshots"]}
        value={kind === "cue" ? "cue" : "snapshots"}
        onChange={openTab}
      />
      {kind === "cue" && cue && <CueEditor key={number} group={cue} number={number} />}
      {kind === "snapshot" && snapshot && <SnapshotBank group={snapshot} />}
    </div>
  );
}

export function CuesPage(): VNode {
  useEffect(watchProgress, []);
  return (
    <div class="cues-page">
      <div class="running-order">
        <GoPanel />
        <CueList />
      </div>
      <div class="cues-side">
        <Editors />
        <div class="show-panels">
          <ShowPanels />
        </div>
      </div>
    </div>
  );
}
