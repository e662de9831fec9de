import type { VNode } from "preact";
import { Menu } from "../controls/choice";
import { Explained } from "../controls/control";
import { Section } from "../controls/section";
import { labelFor } from "../controls/wording";
import { findParameter } from "../protocol/schema";
import { sourceNumbers } from "../state/show";
import { setWire } from "./actions";
import { channelsOf, diagram, nodeTypes } from "./choices";
import { type Box, inputOutlets, wiringOf } from "./diagram";
import { outletName } from "./wording";

/** Every outlet that could feed a node, the other sources' inputs too. */
function feeders(source: number, box: Box): string[] {
  const own = diagram.value.boxes
    .filter(({ id }) => id !== box.id)
    .flatMap(({ outlets }) => outlets.map(({ entry }) => entry));
  const foreign = sourceNumbers.value
    .filter((other) => other !== source)
    .flatMap((other) =>
      inputOutlets(channelsOf(other)).map((each) => `/source/${other}/input.${each}`),
    );
  return [...new Set([...own, "input.all", ...foreign])];
}

interface Props {
  source: number;
  box: Box;
  entries: readonly string[];
}

/** A menu for each wire into a node, and one for another where its inlet takes several. */
export function WireList({ source, box, entries }: Props): VNode | null {
  const parameter = findParameter(nodeTypes.value[box.type], "in");
  if (!parameter) return null;
  const address = `/source/${source}/node/${box.id}`;
  const labels = wiringOf(nodeTypes.value, box.type).separate
    ? box.inlets.map(labelFor)
    : [...entries, ""].map((_, slot) => (slot === 0 ? "From" : "And from"));
  const choices = ["", ...feeders(source, box)];
  return (
    <Section title="Wires" address={address} parameters={[]}>
      <Explained address={`${address}/in`} parameter={parameter}>
        <div class="stack">
          {[...labels.entries()].map(([slot, label]) => (
            <Menu
              key={slot}
              label={label}
              choices={choices}
              value={entries[slot] ?? ""}
              wording={(entry) => (entry ? outletName(entry) : "Nothing")}
              onChange={(entry) => setWire(box.id, slot, entry)}
            />
          ))}
        </div>
      </Explained>
    </Section>
  );
}
