import { moveItem } from "../files/reorder";
import { type Change, firstFreeNumber } from "../protocol/tree";
import { schema } from "../state/show";
import { editUndoably } from "../state/undo";
import {
  cueName,
  cueNumbers,
  currentCue,
  findCue,
  findSnapshot,
  opened,
  placeOf,
  snapshotName,
  snapshotNumbers,
} from "./running-order";

const firstFade = 2; // seconds

/** Past the highest while there is room, so that a deleted one's number is not soon used again. */
function newNumber(collection: "cue" | "snapshot", taken: readonly number[]): number {
  const next = Math.max(0, ...taken) + 1;
  return next <= (schema.value?.groups[collection]?.most ?? 0) ? next : firstFreeNumber(taken);
}

/** The changes that put one cue where it is in `list`; the others move only if there is no gap. */
function placing(list: readonly number[], cue: number): Change[] {
  const index = list.indexOf(cue);
  const [before, after] = [list[index - 1], list[index + 1]];
  const low = before === undefined ? 0 : placeOf(before);
  const high = after === undefined ? low + 2 : placeOf(after);
  const orders: [number, number][] =
    high - low > 1e-4 ? [[cue, (low + high) / 2]] : list.map((each, row) => [each, row + 1]);
  return orders.map(([number, order]) => ({ address: `/cue/${number}/order`, value: order }));
}

/** A new snapshot is scoped and timed as `like` is, since a show's cues tend to be alike. */
function storing(number: number, like: number): Change[] {
  const { fade = firstFade, path, scope } = findSnapshot(like) ?? {};
  return [{ address: `/snapshot/${number}`, value: { fade, path, scope, store: 1 } }];
}

/** After the cue that is open, or else at the end. With no snapshot, it is there for commands. */
export async function addCue(withSnapshot: boolean): Promise<void> {
  const list = [...cueNumbers.value];
  const number = newNumber("cue", list);
  const snapshot = withSnapshot ? newNumber("snapshot", snapshotNumbers.value) : 0;
  const after = opened.value.kind === "cue" ? list.indexOf(opened.value.number) : -1;
  const previous = list.at(after) ?? currentCue.value;
  list.splice(after < 0 ? list.length : after + 1, 0, number);
  const changes = [
    ...(snapshot ? storing(snapshot, findCue(previous)?.snapshot ?? 0) : []),
    { address: `/cue/${number}`, value: { snapshot } },
    ...placing(list, number),
  ];
  await editUndoably(changes, `Added cue ${number}`);
  opened.value = { kind: "cue", number };
}

export async function addSnapshot(): Promise<void> {
  const number = newNumber("snapshot", snapshotNumbers.value);
  await editUndoably(
    storing(number, snapshotNumbers.value.at(-1) ?? 0),
    `Stored snapshot ${number}`,
  );
  opened.value = { kind: "snapshot", number };
}

export function updateSnapshot(number: number): Promise<void> {
  return editUndoably(
    [{ address: `/snapshot/${number}/store`, value: 1 }],
    `Updated ${snapshotName(number)}`,
  );
}

export function moveCue(from: number, to: number): Promise<void> {
  const list = cueNumbers.value;
  const number = list[from] ?? 0;
  const changes = placing(moveItem(list, from, to), number);
  return editUndoably(changes, `Moved ${cueName(number)}`);
}

export function remove(kind: "cue" | "snapshot", number: number): Promise<void> {
  return editUndoably(
    [{ address: "/delete", value: `/${kind}/${number}` }],
    `Deleted ${kind === "cue" ? cueName(number) : snapshotName(number)}`,
  );
}
