import type { VNode } from "preact";
import { labelFor } from "../controls/wording";
import type { Source } from "../protocol/show.generated";
import { read, schema, show, sourceName } from "../state/show";
import { editUndoably } from "../state/undo";
import { Feed, useJackPorts } from "./feed";
import { Crosspoint, Matrix, type Row } from "./matrix";
import { steady } from "./stems";

/** One channel of a source's input, counted from 0, of `count`. */
interface Channel extends Row {
  index: number;
  count: number;
}

function channelsOf(source: number, { input, node }: Source): Channel[] {
  const isJack = input.type === "jack";
  const wantsPair = Object.values(node).some((each) => each.in.includes("input.2"));
  const count = Math.max(isJack ? input.channels.length : 1, wantsPair ? 2 : 1);
  return Array.from({ length: count }, (_, index) => {
    const side = count === 2 ? ["Left", "Right"][index] : count > 2 && `Channel ${index + 1}`;
    const caption = [side, !isJack && labelFor(input.type)].filter(Boolean).join(" · ");
    return { address: `${source}.${index}`, source, caption, index, count };
  });
}

const rows = steady(() =>
  Object.entries(show.value.source ?? {}).flatMap(([number, source]) =>
    channelsOf(Number(number), source),
  ),
);

/** None while the source plays a file or a generator. */
function portsOf(source: number): number[] {
  const address = `/source/${source}/input`;
  return (read(`${address}/type`) === "jack" && read<number[]>(`${address}/channels`)) || [];
}

function patch({ source, index, count }: Channel, port: number): void {
  const address = `/source/${source}/input`;
  const ports = portsOf(source);
  if (ports[index] === port) return;
  // A channel that had no port takes the one beside the tapped one.
  const channels = Array.from({ length: count }, (_, each) =>
    each === index ? port : (ports[each] ?? port + each - index),
  );
  editUndoably(
    [{ address, value: { type: "jack", channels } }],
    `Patched ${sourceName(source)} to in_${port}`,
  );
}

function Cell({ row, column }: { row: Channel; column: number }): VNode {
  const channel = row.count > 1 ? ` channel ${row.index + 1}` : "";
  return (
    <Crosspoint
      label={`${sourceName(row.source)}${channel} from in_${column}`}
      isOn={portsOf(row.source)[row.index] === column}
      onClick={() => patch(row, column)}
    />
  );
}

export function InputPatch(): VNode {
  useJackPorts();
  const portCount = schema.value?.groups.input?.most ?? 0;
  return (
    <Matrix
      label="Input patch"
      legend="Sources from inputs"
      rows={rows.value}
      columns={Array.from({ length: portCount }, (_, index) => index + 1)}
      columnWidth={72}
      heading={Feed}
      cell={Cell}
    />
  );
}
