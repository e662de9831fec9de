import { computed, signal } from "@preact/signals";
import { isEngineer, maySet, selectableSources } from "./rights";
import { groupNumbers, read, speakerNumbers } from "./show";

/** The inspector's panels for the show as a whole. */
export type Panel = "rig" | "room" | "headphones" | "modulators";
type Member = "source" | "speaker" | "group";
export type Selection = { kind: Member; number: number } | { kind: Panel };

const chosen = signal<Selection | undefined>(undefined);

export function maySelect(wanted: Selection): boolean {
  if (isEngineer()) return true;
  if (wanted.kind === "headphones")
    return maySet("/headphones/ypr") && read("/headphones/mode") !== "off";
  return wanted.kind === "source" && selectableSources.value.includes(wanted.number);
}

/** What the inspector shows. It always exists, whoever deletes what. */
export const selection = computed<Selection>(() => {
  const wanted = chosen.value && maySelect(chosen.value) ? chosen.value : undefined;
  if (wanted && !("number" in wanted)) return wanted;
  if (wanted?.kind === "speaker") {
    return speakerNumbers.value.includes(wanted.number) ? wanted : { kind: "rig" };
  }
  const numbers = wanted?.kind === "group" ? groupNumbers : selectableSources;
  if (wanted && numbers.value.includes(wanted.number)) return wanted;
  const first = selectableSources.value[0];
  return first === undefined ? { kind: "rig" } : { kind: "source", number: first };
});

function selectedNumber(kind: Member): number | undefined {
  const current = selection.value;
  return "number" in current && current.kind === kind ? current.number : undefined;
}

export const selectedSource = computed(() => selectedNumber("source"));
export const selectedSpeaker = computed(() => selectedNumber("speaker"));
export const selectedGroup = computed(() => selectedNumber("group"));

export function select(wanted: Selection): void {
  if (maySelect(wanted)) chosen.value = wanted;
}
