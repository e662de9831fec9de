import { computed, signal } from "@preact/signals";
import { labelFor } from "../controls/wording";
import { selection } from "../state/selection";
import { read, sourceName } from "../state/show";
import { type Stem, stemsBySource } from "./stems";

export const views = ["sources", "speakers", "routing", "inputs"];
export const view = signal("sources");

/** The sources whose stems are shown. */
export const unfolded = signal<ReadonlySet<number>>(new Set());

export function toggleFold(source: number): void {
  const next = new Set(unfolded.value);
  if (!next.delete(source)) next.add(source);
  unfolded.value = next;
}

/** The address of the stem whose name was tapped last. */
export const chosenStem = signal("");

export function speakerName(number: number): string {
  return read<string>(`/speaker/${number}/name`) || `Speaker ${number}`;
}

export function stemTitle({ source, name }: Stem): string {
  return `${sourceName(source)}, ${labelFor(name).toLowerCase()}`;
}

/** Whose spectrum is shown: what is selected, or the chosen one of its stems. */
export const watched = computed<{ address: string; title: string } | undefined>(() => {
  const selected = selection.value;
  if (selected.kind === "speaker") {
    return { address: `/speaker/${selected.number}`, title: speakerName(selected.number) };
  }
  if (selected.kind !== "source") return undefined;
  const stems = stemsBySource.value[selected.number];
  const stem = stems?.find(({ address }) => address === chosenStem.value);
  return stem
    ? { address: stem.address, title: `${stemTitle(stem)}, before its fader` }
    : { address: `/source/${selected.number}`, title: `${sourceName(selected.number)}, input` };
});
