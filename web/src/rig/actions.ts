import { countOf } from "../controls/wording";
import { middleOf, subtract, toMillimetre, type Vector } from "../protocol/space";
import { type Change, firstFreeNumber } from "../protocol/tree";
import { tryEdit } from "../state/edits";
import { newGesture } from "../state/gestures";
import { select } from "../state/selection";
import { rigRadius, speakerNumbers } from "../state/show";
import { announceStep, editUndoably } from "../state/undo";
import { fromPolar, ofKind, type Placed, placedSpeakers, rounded } from "./speakers";

async function editRig(changes: Change[], label: string): Promise<boolean> {
  const note = newGesture(label);
  const hasWorked = await tryEdit(changes, note);
  if (hasWorked) announceStep(note);
  return hasWorked;
}

/** R follows the mains' mean distance, as it does when a layout is loaded. */
function radiusFor(speakers: readonly Placed[]): Change[] {
  const distances = ofKind(speakers, "main").map(({ xyz }) => Math.hypot(...xyz));
  if (distances.length === 0) return [];
  const mean = distances.reduce((sum, each) => sum + each) / distances.length;
  return [{ address: "/rig/radius", value: toMillimetre(Math.max(mean, 0.1)) }];
}

function removal(number: number): Change {
  return { address: "/delete", value: `/speaker/${number}` };
}

function settingsOf(speakers: readonly Placed[]): object {
  return Object.fromEntries(speakers.map(({ number, kind, xyz }) => [number, { kind, xyz }]));
}

/** The middle of the widest gap round the listener, in degrees. */
function emptiestAzimuth(): number {
  const azimuths = placedSpeakers.value
    .map(({ xyz: [x, y] }) => (Math.atan2(-x, y) * 180) / Math.PI)
    .sort((first, second) => first - second);
  let widest = { middle: 0, width: 0 };
  for (const [index, from] of azimuths.entries()) {
    const width = (azimuths[index + 1] ?? (azimuths[0] ?? 0) + 360) - from;
    if (width > widest.width + 0.1) widest = { middle: from + width / 2, width };
  }
  return widest.middle;
}

export async function addSpeaker(): Promise<void> {
  const number = firstFreeNumber(speakerNumbers.value);
  const xyz = rounded(fromPolar(emptiestAzimuth(), 0, rigRadius()));
  const change = { address: `/speaker/${number}`, value: { xyz } };
  if (await editRig([change], `Added speaker ${number}`)) select({ kind: "speaker", number });
}

export function removeSpeaker(number: number): Promise<void> {
  return editUndoably([removal(number)], `Removed speaker ${number}`);
}

/** `settings` is the new `/speaker`, where there is more to it than kinds and places. */
export function replaceSpeakers(
  speakers: readonly Placed[],
  name: string,
  settings = settingsOf(speakers),
): Promise<boolean> {
  const changes = [...speakerNumbers.value.map(removal), { address: "/speaker", value: settings }];
  return editRig([...changes, ...radiusFor(speakers)], `Changed the layout to ${name}`);
}

/** They are numbered on from the highest, so that no output changes its job. */
export function appendSpeakers(speakers: readonly Placed[]): Promise<boolean> {
  const highest = Math.max(0, ...speakerNumbers.value);
  const added = speakers.map((each) => ({ ...each, number: highest + each.number }));
  const label = `Added ${countOf(added.length, "speaker")}`;
  return editRig([{ address: "/speaker", value: settingsOf(added) }], label);
}

/** The speakers stay where they are in the hall, so their coordinates move the other way. */
export function moveOrigin(to: Vector): Promise<boolean> {
  const moved = placedSpeakers.value.map((each) => ({
    ...each,
    xyz: rounded(subtract(each.xyz, to)),
  }));
  const change = { address: "/speaker", value: settingsOf(moved) };
  return editRig([change, ...radiusFor(moved)], "Moved the origin");
}

/** Seen from above; ear height stays as it is. */
export function middleOfMains(): Vector {
  const places = ofKind(placedSpeakers.value, "main").map(({ xyz }) => xyz);
  const [x, y] = places.length > 0 ? middleOf(places) : [0, 0];
  return rounded([x, y, 0]);
}
