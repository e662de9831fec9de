import type { FunctionComponent } from "preact";
import { MeasurePanel } from "../measure/measure-panel";
import { CheckPanel } from "./check-panel";
import { LayoutPanel } from "./layout-panel";
import { SpeakerPanel } from "./speaker-panel";
import { TunePanel } from "./tune-panel";

/** One tab of the column beside the plan: 300 to 400 pixels wide, and it scrolls. */
export interface RigPanel {
  /** One short word. */
  title: string;
  view: FunctionComponent;
}

/** In the order of their tabs. */
export const rigPanels: readonly [RigPanel, ...RigPanel[]] = [
  { title: "Layout", view: LayoutPanel },
  { title: "Speaker", view: SpeakerPanel },
  { title: "Tune", view: TunePanel },
  { title: "Check", view: CheckPanel },
  { title: "Measure", view: MeasurePanel },
];
