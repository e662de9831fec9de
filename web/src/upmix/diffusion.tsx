import type { VNode } from "preact";
import { Tabs } from "../controls/choice";
import { read } from "../state/show";
import { editUndoably } from "../state/undo";
import { nodeAddress, type Upmix } from "./parts";

const wordings = new Map([
  ["comb", "Combs"],
  ["decorrelate", "All-pass"],
  ["neither", "Neither"],
]);

function kindOf(address: string): string {
  return read(`${address}/bypass`) ? "neither" : String(read(`${address}/type`));
}

function valuesFor(address: string, index: number, kind: string): object {
  if (kind === "neither") return { bypass: true };
  if (kind === read(`${address}/type`)) return { bypass: false };
  // No two may be alike, or their stems would fuse.
  const own =
    kind === "comb"
      ? { sign: address.includes("minus") ? "minus" : "plus" }
      : { variant: index + 1 };
  return { type: kind, in: read(`${address}/in`), bypass: false, ...own };
}

/** What keeps the ambient stems of one side apart. */
export function Diffusion({ upmix }: { upmix: Upmix }): VNode | null {
  const addresses = upmix.filters.map((name) => nodeAddress(upmix, name));
  if (addresses.length === 0) return null;

  function choose(kind: string): void {
    editUndoably(
      addresses.map((address, index) => ({ address, value: valuesFor(address, index, kind) })),
      `Changed the diffusion to ${wordings.get(kind)?.toLowerCase()}`,
    );
  }

  return (
    <Tabs
      label="Diffusion"
      choices={[...wordings.keys()]}
      // Filters that differ light no choice.
      value={[...new Set(addresses.map(kindOf))].join()}
      wording={(kind) => wordings.get(kind) ?? kind}
      onChange={choose}
    />
  );
}
