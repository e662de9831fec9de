import type { FunctionComponent } from "preact";
import { SpeakerPanel } from "./speaker-panel";

/** One tab of the column beside the plan: 300 to 400 pixels wide, and it scrolls. */
export interface RigPanel {
  /** One short word. */
  title: string;
  view: FunctionComponent;
}

/** In the order of their tabs. */
export const rigPanels: readonly [RigPanel, ...RigPanel[]] = [
  { title: "Speaker", view: SpeakerPanel },
];
