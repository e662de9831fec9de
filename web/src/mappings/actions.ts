import { signal } from "@preact/signals";
import type { Mapping } from "../protocol/show.generated";
import { firstFreeNumber } from "../protocol/tree";
import { tryEdit } from "../state/edits";
import { editUndoably } from "../state/undo";
import { mappingNumbers } from "./readings";
import { targetParameter } from "./targets";
import { mappingName } from "./wording";

/** The one whose dialog is open. */
export const openMapping = signal<number | undefined>(undefined);

/** What a mapping starts with on a new target. A level is picked up, so that it never jumps. */
function aimedAt(target: string, entry = 1): Partial<Mapping> {
  const pickup = targetParameter(target)?.scale === "decibel";
  return { target, entry, output: [], values: [], pickup };
}

async function createMapping(value: object): Promise<void> {
  const number = firstFreeNumber(mappingNumbers.value);
  if (await tryEdit([{ address: `/mapping/${number}`, value }])) openMapping.value = number;
}

export function addMapping(): Promise<void> {
  return createMapping({});
}

export function learnNewMapping(target: string, entry?: number): Promise<void> {
  return createMapping({ ...aimedAt(target, entry), learn: 1 });
}

export function aimMapping(number: number, target: string): Promise<boolean> {
  return tryEdit([{ address: `/mapping/${number}`, value: aimedAt(target) }]);
}

export function commandMapping(number: number, command: "learn" | "cancel"): Promise<boolean> {
  return tryEdit([{ address: `/mapping/${number}/${command}`, value: 1 }]);
}

export function removeMapping(number: number, kept: Mapping): Promise<void> {
  const address = `/mapping/${number}`;
  openMapping.value = undefined;
  const label = `Removed the mapping of ${mappingName(kept)}`;
  return editUndoably([{ address: "/delete", value: address }], label);
}
