import type { Change } from "../protocol/tree";
import { read, show } from "./show";

/**
 * The server empties a modulator's target when that is removed. This notes the targets under an
 * address; the result gives the changes that aim those modulators at them again.
 */
export function keepModulatorTargets(address: string): () => Change[] {
  const kept = Object.entries(show.value.modulator ?? {})
    .filter(([, { target }]) => target.startsWith(`${address}/`))
    .map(([number, { target }]) => ({ address: `/modulator/${number}/target`, value: target }));
  return () => kept.filter((change) => read(change.address) === "");
}
