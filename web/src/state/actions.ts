import { startingNodes } from "../protocol/templates";
import { call } from "./connection";
import { lastGesture, setValue, tryEdit } from "./edits";
import { newGesture } from "./gestures";
import { notify } from "./notices";
import { select } from "./selection";
import { read, sourceName, status } from "./show";
import { editUndoably } from "./undo";

export function toggle(address: string): void {
  setValue(address, !read<boolean>(address));
}

export async function saveShow(): Promise<void> {
  if (await tryEdit([{ address: "/show/save", value: 1 }])) {
    notify({ tone: "done", text: `Saved ${status.value.show || "the show"}` });
  }
}

export async function addSource(source: object): Promise<void> {
  const note = newGesture();
  lastGesture.value = note.gesture;
  // The server picks the number, as another page may be adding a source too.
  const number = (await call("add_source", { value: source, ...note })) as number;
  select({ kind: "source", number });
}

export function removeSource(number: number): Promise<void> {
  const removal = { address: "/delete", value: `/source/${number}` };
  return editUndoably([removal], `Removed ${sourceName(number)}`);
}

export function chooseLayout(preset: string): Promise<void> {
  return editUndoably([{ address: "/layout", value: preset }], `Changed the layout to ${preset}`);
}

export function chooseTemplate(number: number, template: string): Promise<void> {
  const value = { template, node: startingNodes(template) };
  const label = `Made ${sourceName(number)} a ${template} source`;
  return editUndoably([{ address: `/source/${number}`, value }], label);
}
