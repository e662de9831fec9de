import { signal } from "@preact/signals";
import { inspectorOpen } from "../state/interface";
import type { Point } from "./projection";

export interface PathTool {
  kind: "draw" | "record";
  /** Of the source that gets the path. */
  number: number;
}

export type Tool = PathTool | { kind: "group"; members: readonly number[] };

export const in3d = signal(false);

/** While there is one, a finger on the plan uses it and drags nothing. */
export const tool = signal<Tool | undefined>(undefined);

/** Where the finger that is using the tool has been; empty between strokes. */
export const stroke: Point[] = [];

/** Brings the plan into view too. */
export function takeTool(wanted: Tool): void {
  tool.value = wanted;
  in3d.value = false;
  inspectorOpen.value = false;
}

export function dropTool(): void {
  tool.value = undefined;
}

export function toggleGrouping(): void {
  if (tool.value?.kind === "group") dropTool();
  else takeTool({ kind: "group", members: [] });
}
