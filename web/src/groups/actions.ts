import { countOf } from "../controls/wording";
import { displacementOf, homeFor } from "../motion/displacement";
import { middleOf, scaled, toMillimetre } from "../protocol/space";
import { type Change, firstFreeNumber } from "../protocol/tree";
import { pucksAt } from "../stage/pucks";
import { meters } from "../state/meters";
import { keepModulatorTargets } from "../state/modulator-targets";
import { select } from "../state/selection";
import { findSource, groupName, groupNumbers, read, sourceName, status } from "../state/show";
import { editUndoably, keepValues } from "../state/undo";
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

function keepPlaces(numbers: readonly number[]): () => Change[] {
  const kept = numbers.flatMap((number) => [
    keepValues(`/source/${number}`, ["group", "xyz"]),
    keepValues(`/source/${number}/motion`, ["size"]),
  ]);
  return () => kept.flatMap((restore) => restore());
}

export async function makeGroup(picked: readonly number[]): Promise<void> {
  const pucks = pucksAt(performance.now()).filter(({ number }) => picked.includes(number));
  if (pucks.length === 0) return;
  const members = pucks.map(({ number }) => number);
  const group = firstFreeNumber(groupNumbers.value);
  const address = `/group/${group}`;
  const centre = middleOf(pucks.map(({ position }) => position)).map(toMillimetre);
  const restorePlaces = keepPlaces(members);
  const joining = members.map((number) => ({ address: `/source/${number}/group`, value: group }));
  await editUndoably([{ address, value: { centre } }, ...members.flatMap(setFree), ...joining], {
    label: `Grouped ${countOf(members.length, "source")}`,
    reversal: () => [
      ...restorePlaces(),
      ...(read(address) ? [{ address: "/delete", value: address }] : []),
    ],
  });
  select({ kind: "group", number: group });
}

export function leaveGroup(number: number): Promise<void> {
  return editUndoably(setFree(number), {
    label: `Took ${sourceName(number)} out of its group`,
    reversal: keepPlaces([number]),
  });
}

export function ungroup(group: number): Promise<void> {
  const address = `/group/${group}`;
  const members = membersOf(group);
  const value = read(address);
  const restorePlaces = keepPlaces(members);
  const aimAgain = keepModulatorTargets(address);
  return editUndoably([...members.flatMap(setFree), { address: "/delete", value: address }], {
    label: `Ungrouped ${groupName(group)}`,
    reversal() {
      // A group made since may have taken the number.
      const free = read(address) ? firstFreeNumber(groupNumbers.value) : group;
      const joining = members
        .filter(findSource)
        .map((number) => ({ address: `/source/${number}/group`, value: free }));
      select({ kind: "group", number: free });
      return [
        { address: `/group/${free}`, value },
        ...restorePlaces(),
        ...joining,
        ...aimAgain(`/group/${free}`),
      ];
    },
  });
}
