import type { VNode } from "preact";
import { ShowPanel } from "../shows/show-panel";
import { TakesAndRecordings } from "../takes/takes-panel";

/** What the Cues page holds besides the running order. Each is a `section` about 320 px wide. */
export function ShowPanels(): VNode {
  return (
    <>
      <ShowPanel />

      <TakesAndRecordings />
    </>
  );
}
