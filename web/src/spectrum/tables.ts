import { moveValue, setValue, tryEdit } from "../state/edits";
import { nameGesture, newGesture } from "../state/gestures";
import { read } from "../state/show";
import { editUndoably } from "../state/undo";
import type { Table } from "./choices";

const listKeys = ["x", "y", "z", "delay"];

export function keyIn(table: Table, key: string): string {
  return table === "A" ? key : `${key}2`;
}

export function otherTable(table: Table): Table {
  return table === "A" ? "B" : "A";
}

export function listAt(address: string): readonly number[] {
  return read<number[]>(address) ?? [];
}

/** How much of a table is heard once the morph has arrived, from 0 to 1. */
export function weightOf(node: string, table: Table): number {
  const morph = read<number>(`${node}/morph`) ?? 0;
  return table === "A" ? 1 - morph : morph;
}

/** The table that a morph would go to next. */
export function fartherTable(node: string): Table {
  return weightOf(node, "A") >= 0.5 ? "B" : "A";
}

export function morphAcross(node: string): void {
  setValue(`${node}/morph`, fartherTable(node) === "B" ? 1 : 0);
}

/** To six characters, so that all of a node's lists, at their longest, fit in one message. */
function shortened(value: number): number {
  const steps = Math.abs(value) < 10 ? 1000 : 10;
  return Math.round(value * steps) / steps;
}

export type ListWriter = (address: string, list: readonly number[]) => void;

/** Sends a gesture's lists. */
export function listWriter(label: string): ListWriter {
  return (address, list) => {
    nameGesture(label);
    moveValue(address, list.map(shortened));
  };
}

export async function applyPreset(node: string, table: Table, preset: string): Promise<void> {
  const address = `${node}/${keyIn(table, "preset")}`;
  await tryEdit([{ address, value: preset }], newGesture(`Chose the ${preset} preset`));
}

export function copyTable(node: string, from: Table): Promise<void> {
  const to = otherTable(from);
  const changes = listKeys.map((key) => ({
    address: `${node}/${keyIn(to, key)}`,
    value: listAt(`${node}/${keyIn(from, key)}`),
  }));
  return editUndoably(changes, `Copied table ${from} to ${to}`);
}
