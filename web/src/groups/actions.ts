import { countOf } from "../controls/wording";
import { displacementOf, homeFor } from "../motion/displacement";
import { middleOf, scaled, toMillimetre } from "../protocol/space";
import { type Change, firstFreeNumber } from "../protocol/tree";
import { pucksAt } from "../stage/pucks";
import { meters } from "../state/meters";
import { select } from "../state/selection";
import { findSource, groupName, groupNumbers, sourceName, status } from "../state/show";
import { editUndoably } from "../state/undo";
import { formationOf, inFormation, membersOf } from "./formation";

/** Takes a source out of its group, and stores the position that leaves it sounding where it is. */
function setFree(number: number): Change[] {
  const source = findSource(number);
  if (!source?.group) return [];
  const formation = formationOf(source.group);
  const isMoving = status.value.jack && source.motion.shape !== "none";
  const heard = isMoving ? meters.value.sources.get(number)?.position : undefined;
  const { phase, shift } = displacementOf(source, heard);
  const home = heard
    ? homeFor(heard, { phase, shift: scaled(shift, formation.scale) })
    : inFormation(formation, source.xyz);
  const motion = isMoving ? { size: source.motion.size * formation.scale } : {};
  return [
    { address: `/source/${number}`, value: { group: 0, xyz: home.map(toMillimetre), motion } },
  ];
}

export async function makeGroup(picked: readonly number[]): Promise<void> {
  const pucks = pucksAt(performance.now()).filter(({ number }) => picked.includes(number));
  if (pucks.length === 0) return;
  const members = pucks.map(({ number }) => number);
  const group = firstFreeNumber(groupNumbers.value);
  const address = `/group/${group}`;
  const centre = middleOf(pucks.map(({ position }) => position)).map(toMillimetre);
  const joining = members.map((number) => ({ address: `/source/${number}/group`, value: group }));
  await editUndoably(
    [{ address, value: { centre } }, ...members.flatMap(setFree), ...joining],
    `Grouped ${countOf(members.length, "source")}`,
  );
  select({ kind: "group", number: group });
}

export function leaveGroup(number: number): Promise<void> {
  return editUndoably(setFree(number), `Took ${sourceName(number)} out of its group`);
}

export function ungroup(group: number): Promise<void> {
  const address = `/group/${group}`;
  const members = membersOf(group);
  return editUndoably(
    [...members.flatMap(setFree), { address: "/delete", value: address }],
    `Ungrouped ${groupName(group)}`,
  );
}
