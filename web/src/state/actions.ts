import { startingNodes } from "../protocol/templates";
import { type Change, firstFreeNumber } from "../protocol/tree";
import { edit, setValue, tryEdit } from "./edits";
import { keepModulatorTargets } from "./modulator-targets";
import { notify } from "./notices";
import { select } from "./selection";
import { findSource, read, rigRadius, sourceName, sourceNumbers, status } from "./show";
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
  const number = firstFreeNumber(sourceNumbers.value);
  await edit([{ address: `/source/${number}`, value: source }]);
  select({ kind: "source", number });
}

/** Deleting a source cuts the wires that other sources take from its input. */
function wiresFrom(number: number): { address: string; inlets: string[] }[] {
  return sourceNumbers.value.flatMap((other) =>
    Object.entries(findSource(other)?.node ?? {})
      .filter(([, node]) => node.in.some((inlet) => inlet.startsWith(`/source/${number}/`)))
      .map(([name, node]) => ({ address: `/source/${other}/node/${name}/in`, inlets: node.in })),
  );
}

export function removeSource(number: number): Promise<void> {
  const source = findSource(number);
  const wires = wiresFrom(number);
  const aimAgain = keepModulatorTargets(`/source/${number}`);
  return editUndoably([{ address: "/delete", value: `/source/${number}` }], {
    label: `Removed ${sourceName(number)}`,
    reversal() {
      // A source added since may have taken the number, and must not be overwritten.
      const free = findSource(number) ? firstFreeNumber(sourceNumbers.value) : number;
      select({ kind: "source", number: free });
      const rewired = wires
        .filter(({ address }) => read(address) !== undefined)
        .map(({ address, inlets }) => ({
          address,
          value: inlets.map((inlet) => inlet.replace(`/source/${number}/`, `/source/${free}/`)),
        }));
      return [
        { address: `/source/${free}`, value: source },
        ...rewired,
        ...aimAgain(`/source/${free}`),
      ];
    },
  });
}

/** Notes a collection as it is now; the result gives the changes that put it back. */
function keepCollection(address: string): () => Change[] {
  const kept = read<object>(address) ?? {};
  const aimModulators = keepModulatorTargets(address);
  return () => [
    ...Object.keys(read<object>(address) ?? {}).map((key) => ({
      address: "/delete",
      value: `${address}/${key}`,
    })),
    { address, value: kept },
    ...aimModulators(),
  ];
}

export function chooseLayout(preset: string): Promise<void> {
  const restoreSpeakers = keepCollection("/speaker");
  const radius = rigRadius();
  return editUndoably([{ address: "/layout", value: preset }], {
    label: `Changed the layout to ${preset}`,
    reversal: () => [...restoreSpeakers(), { address: "/rig/radius", value: radius }],
  });
}

export function chooseTemplate(number: number, template: string): Promise<void> {
  const value = { template, node: startingNodes(template) };
  return editUndoably([{ address: `/source/${number}`, value }], {
    label: `Made ${sourceName(number)} a ${template} source`,
    reversal: keepCollection(`/source/${number}/node`),
  });
}
