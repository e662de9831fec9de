import { computed, type ReadonlySignal } from "@preact/signals";
import {
  ChartNoAxesColumn,
  ListVideo,
  type LucideIcon,
  Radar,
  SlidersVertical,
  Speaker,
  UsersRound,
  WandSparkles,
  Workflow,
} from "lucide-preact";
import type { FunctionComponent } from "preact";
import { cueShortcuts } from "../cues/transport";
import { GraphPage } from "../graph/graph-page";
import { GraphPanel } from "../graph/panel";
import { graphShortcuts } from "../graph/shortcuts";
import { MixerPage } from "../mixer/mixer-page";
import { askingCount } from "../people/roster";
import type { Group, Role } from "../protocol/schema";
import { SpectrumPanel } from "../spectrum/panel";
import { spectrumShortcuts } from "../spectrum/shortcuts";
import { SpectrumPage } from "../spectrum/spectrum-page";
import { stageShortcuts } from "../stage/shortcuts";
import { StagePage } from "../stage/stage-page";
import { hasRole } from "../state/grant";
import { pageTitle } from "../state/interface";
import { onDemand } from "./on-demand";
import type { Shortcut } from "./shortcuts";

/** What fills the middle of the frame. */
export interface Page {
  title: string;
  icon: LucideIcon;
  /** The least that is offered it. */
  role: Role;
  /** Wrapped in `onDemand`, its code is fetched only when it is opened. */
  view: FunctionComponent;
  /** Takes the place of the usual inspector for a source. */
  sourcePanel?: FunctionComponent<{ group: Group; number: number }>;
  /** It shows every source itself, and takes the list's room. */
  listsSources?: boolean;
  /** It needs neither the list nor the inspector, until a panel's button asks for that. */
  fillsFrame?: boolean;
  /** How many things wait there for an answer; its tab shows the number. */
  waiting?: ReadonlySignal<number>;
  shortcuts: readonly Shortcut[];
}

/** In the order of their tabs. */
export const pages: readonly [Page, ...Page[]] = [
  { title: "Stage", icon: Radar, role: "viewer", view: StagePage, shortcuts: stageShortcuts },
  {
    title: "Spectrum",
    icon: ChartNoAxesColumn,
    role: "performer",
    view: SpectrumPage,
    sourcePanel: SpectrumPanel,
    shortcuts: spectrumShortcuts,
  },
  {
    title: "Graph",
    icon: Workflow,
    role: "engineer",
    view: GraphPage,
    sourcePanel: GraphPanel,
    shortcuts: graphShortcuts,
  },
  {
    title: "Mixer",
    icon: SlidersVertical,
    role: "engineer",
    view: MixerPage,
    listsSources: true,
    shortcuts: [],
  },
  {
    title: "Rig",
    icon: Speaker,
    role: "engineer",
    view: onDemand(async () => (await import("../rig/rig-page")).RigPage),
    fillsFrame: true,
    shortcuts: [],
  },
  {
    title: "Automix",
    icon: WandSparkles,
    role: "engineer",
    view: onDemand(async () => (await import("../automix/automix-page")).AutomixPage),
    fillsFrame: true,
    shortcuts: [],
  },
  {
    title: "Cues",
    icon: ListVideo,
    role: "engineer",
    view: onDemand(async () => (await import("../cues/cues-page")).CuesPage),
    fillsFrame: true,
    shortcuts: cueShortcuts,
  },
  {
    title: "People",
    icon: UsersRound,
    role: "engineer",
    view: onDemand(async () => (await import("../people/people-page")).PeoplePage),
    fillsFrame: true,
    waiting: askingCount,
    shortcuts: [],
  },
];

export const offeredPages = computed<Page[]>(() => pages.filter(({ role }) => hasRole(role)));

export const currentPage = computed<Page>(
  () => offeredPages.value.find(({ title }) => title === pageTitle.value) ?? pages[0],
);
