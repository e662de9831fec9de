import type { Change } from "../protocol/tree";
import { read, show } from "./show";

/**
 * The server empties a modulator's target when that is removed. This notes the targets under an
 * address; the result gives the changes that aim those modulators at them again, at `restored` if
 * they have come back under another number.
 */
export function keepModulatorTargets(address: string): (restored?: string) => Change[] {
  const kept = Object.entries(show.value.modulator ?? {})
    .filter(([, { target }]) => target.startsWith(`${address}/`))
    .map(([number, { target }]) => ({ address: `/modulator/${number}/target`, value: target }));
  return (restored = address) =>
    kept
      .filter((change) => read(change.address) === "")
      .map((change) => ({ ...change, value: change.value.replace(address, restored) }));
}
