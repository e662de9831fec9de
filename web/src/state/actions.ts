import type { Change } from "../protocol/tree";
import { firstFreeNumber } from "../protocol/tree";
import { edit, setValue, tryEdit } from "./edits";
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

export function removeSource(number: number): Promise<void> {
  const source = findSource(number);
  return editUndoably([{ address: "/delete", value: `/source/${number}` }], {
    label: `Removed ${sourceName(number)}`,
    reversal() {
      // A source added since may have taken the number, and must not be overwritten.
      const free = findSource(number) ? firstFreeNumber(sourceNumbers.value) : number;
      select({ kind: "source", number: free });
      return [{ address: `/source/${free}`, value: source }];
    },
  });
}

/** Notes a collection as it is now; the result gives the changes that put it back. */
function keepCollection(address: string): () => Change[] {
  const kept = read<object>(address) ?? {};
  return () => [
    ...Object.keys(read<object>(address) ?? {}).map((key) => ({
      address: "/delete",
      value: `${address}/${key}`,
    })),
    { address, value: kept },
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
  return editUndoably([{ address: `/source/${number}/template`, value: template }], {
    label: `Made ${sourceName(number)} a ${template} source`,
    reversal: keepCollection(`/source/${number}/node`),
  });
}
