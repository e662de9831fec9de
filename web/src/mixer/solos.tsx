import type { VNode } from "preact";
import { countOf } from "../controls/wording";
import { valueAt } from "../protocol/tree";
import { tryEdit } from "../state/edits";
import { read, show } from "../state/show";
import { steady } from "./stems";

function soloedIn(address: string, members: object | undefined): string[] {
  return Object.entries(members ?? {})
    .filter(([, member]) => valueAt(member, ["solo"]))
    .map(([key]) => `${address}/${key}/solo`);
}

/** The address of every solo that is on, folded away or out of view as it may be. */
const solos = steady(() => [
  ...soloedIn("/speaker", show.value.speaker),
  ...soloedIn("/source", show.value.source),
  ...Object.entries(show.value.source ?? {}).flatMap(([number, { node }]) =>
    soloedIn(`/source/${number}/node`, node),
  ),
]);

export function ClearSolos(): VNode {
  const count = solos.value.length;
  return (
    <button
      type="button"
      class="button clear-solos"
      disabled={count === 0}
      onClick={() => tryEdit(solos.value.map((address) => ({ address, value: false })))}
    >
      {count === 0 ? "No solo" : `Clear ${countOf(count, "solo")}`}
      {read("/headphones/mode") === "off" && <small>Headphones off</small>}
    </button>
  );
}
