import { signal } from "@preact/signals";
import type { Parameter } from "../protocol/schema";
import { firstFreeNumber } from "../protocol/tree";
import { modulatorNumbers, read } from "../state/show";
import { editUndoably } from "../state/undo";
import { type Aim, aimInWords, aimOf } from "./aims";
import { sensibleDepth } from "./depth";
import { storedNumber } from "./live";

/** While set, each control that a modulator may aim at waits for a tap. */
export const choosingTarget = signal(false);

export function modulatorName(number: number): string {
  return read<string>(`/modulator/${number}/name`) || aimInWords(aimOf(number));
}

export function addModulator(aim: Aim, target: Parameter): Promise<void> {
  const address = `/modulator/${firstFreeNumber(modulatorNumbers.value)}`;
  const depth = sensibleDepth(target, storedNumber(aim));
  choosingTarget.value = false;
  return editUndoably(
    [{ address, value: { target: aim.address, entry: aim.entry ?? 1, depth } }],
    `Modulating ${aimInWords(aim)}`,
  );
}

export function removeModulator(number: number): Promise<void> {
  const address = `/modulator/${number}`;
  return editUndoably(
    [{ address: "/delete", value: address }],
    `Removed the modulator of ${aimInWords(aimOf(number))}`,
  );
}
