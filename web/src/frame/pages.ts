import { signal } from "@preact/signals";
import type { FunctionComponent } from "preact";
import { stageShortcuts } from "../stage/shortcuts";
import { StagePage } from "../stage/stage-page";
import type { Shortcut } from "./shortcuts";

/** What fills the middle of the frame. */
export interface Page {
  title: string;
  view: FunctionComponent;
  shortcuts: readonly Shortcut[];
}

/** In the order of their tabs. */
export const pages: readonly [Page, ...Page[]] = [
  { title: "Stage", view: StagePage, shortcuts: stageShortcuts },
];

export const currentPage = signal<Page>(pages[0]);
