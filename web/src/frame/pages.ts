import { computed } from "@preact/signals";
import type { FunctionComponent } from "preact";
import { CuesPage } from "../cues/cues-page";
import { GraphPage } from "../graph/graph-page";
import { GraphPanel } from "../graph/panel";
import { graphShortcuts } from "../graph/shortcuts";
import { MixerPage } from "../mixer/mixer-page";
import type { Group } from "../protocol/schema";
import { SpectrumPanel } from "../spectrum/panel";
import { spectrumShortcuts } from "../spectrum/shortcuts";
import { SpectrumPage } from "../spectrum/spectrum-page";
import { stageShortcuts } from "../stage/shortcuts";
import { StagePage } from "../stage/stage-page";
import { pageTitle } from "../state/interface";
import type { Shortcut } from "./shortcuts";

/** What fills the middle of the frame. */
export interface Page {
  title: string;
  view: FunctionComponent;
  /** Takes the place of the usual inspector for a source. */
  sourcePanel?: FunctionComponent<{ group: Group; number: number }>;
  /** It shows every source itself, and takes the list's room. */
  listsSources?: boolean;
  shortcuts: readonly Shortcut[];
}

/** In the order of their tabs. */
export const pages: readonly [Page, ...Page[]] = [
  { title: "Stage", view: StagePage, shortcuts: stageShortcuts },
  {
    title: "Spectrum",
    view: SpectrumPage,
    sourcePanel: SpectrumPanel,
    shortcuts: spectrumShortcuts,
  },
  { title: "Graph", view: GraphPage, sourcePanel: GraphPanel, shortcuts: graphShortcuts },
  { title: "Mixer", view: MixerPage, listsSources: true, shortcuts: [] },
  { title: "Cues", view: CuesPage, listsSources: true, shortcuts: [] },
];

export const currentPage = computed<Page>(
  () => pages.find(({ title }) => title === pageTitle.value) ?? pages[0],
);
