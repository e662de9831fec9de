import { signal } from "@preact/signals";
import type { Parameter } from "../protocol/schema";
import type { Modulator } from "../protocol/show.generated";
import { firstFreeNumber } from "../protocol/tree";
import { keepModulatorTargets } from "../state/modulator-targets";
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
  return editUndoably([{ address, value: { target: aim.address, entry: aim.entry ?? 1, depth } }], {
    label: `Modulating ${aimInWords(aim)}`,
    reversal: () => (read(address) ? [{ address: "/delete", value: address }] : []),
  });
}

export function removeModulator(number: number): Promise<void> {
  const address = `/modulator/${number}`;
  const kept = read<Modulator>(address);
  const aimAgain = keepModulatorTargets(address);
  return editUndoably([{ address: "/delete", value: address }], {
    label: `Removed the modulator of ${aimInWords(aimOf(number))}`,
    reversal() {
      // One made since may have taken the number, and the target may have gone.
      const free = `/modulator/${read(address) ? firstFreeNumber(modulatorNumbers.value) : number}`;
      const target = kept && read(kept.target) !== undefined ? kept.target : "";
      return [{ address: free, value: { ...kept, target } }, ...aimAgain(free)];
    },
  });
}
