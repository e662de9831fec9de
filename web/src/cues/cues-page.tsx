import type { VNode } from "preact";
import { ShowPanels } from "./show-panels";

export function CuesPage(): VNode {
  return (
    <div class="cues-page">
      <ShowPanels />
    </div>
  );
}
