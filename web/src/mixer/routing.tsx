import { computed } from "@preact/signals";
import type { VNode } from "preact";
import { Meter } from "../controls/meter";
import { labelFor } from "../controls/wording";
import { setValue } from "../state/edits";
import { nameGesture } from "../state/gestures";
import { read, speakerNumbers } from "../state/show";
import { stemTitle } from "./choices";
import { Crosspoint, Matrix, type Row } from "./matrix";
import { type Stem, steady, stemsBySource } from "./stems";

/** The column, before the outputs', that hands a stem back to the panner. */
const panned = 0;

const rows = computed<(Stem & Row)[]>(() =>
  Object.values(stemsBySource.value)
    .flat()
    .filter(({ type }) => type === "place" || type === "direct")
    .map((stem) => ({ ...stem, caption: labelFor(stem.name) })),
);

function outputsOf({ type, address }: Stem): number[] {
  if (type === "direct") return [read<number>(`${address}/output`) ?? 1];
  return read<number[]>(`${address}/outputs`) ?? [];
}

function rising(numbers: Iterable<number>): number[] {
  return [...new Set(numbers)].sort((first, second) => first - second);
}

/** A stem may also play on an output that has no speaker. */
const columns = steady(() =>
  rising([panned, ...speakerNumbers.value, ...rows.value.flatMap(outputsOf)]),
);

function route(stem: Stem, key: "output" | "outputs", value: number | number[]): void {
  if (String(value) === String(outputsOf(stem))) return;
  nameGesture(`Routed ${stemTitle(stem)}`);
  setValue(`${stem.address}/${key}`, value);
}

function tap(stem: Stem, column: number): void {
  const outputs = new Set(outputsOf(stem));
  if (!outputs.delete(column)) outputs.add(column);
  if (stem.type === "direct") route(stem, "output", column);
  else route(stem, "outputs", column === panned ? [] : rising(outputs));
}

function Cell({ row, column }: { row: Stem; column: number }): VNode | null {
  if (column === panned && row.type === "direct") return null;
  const outputs = outputsOf(row);
  return (
    <Crosspoint
      label={column === panned ? `Pan ${stemTitle(row)}` : `${stemTitle(row)} to output ${column}`}
      isOn={column === panned ? outputs.length === 0 : outputs.includes(column)}
      onClick={() => tap(row, column)}
    />
  );
}

function Heading({ column }: { column: number }): VNode {
  if (column === panned) return <span class="matrix-heading">Pan</span>;
  return (
    <span class="matrix-heading">
      {column}
      <small>{read<string>(`/speaker/${column}/name`)}</small>
      <Meter level={(frame) => frame.outputs[column - 1]?.level} />
    </span>
  );
}

export function Routing(): VNode {
  return (
    <Matrix
      label="Routing"
      legend="Stems to outputs"
      rows={rows.value}
      columns={columns.value}
      columnWidth={48}
      heading={Heading}
      cell={Cell}
    />
  );
}
