import { computed, signal } from "@preact/signals";
import { sourceNumbers, speakerNumbers } from "./show";

export type Selection = { kind: "source" | "speaker"; number: number } | { kind: "rig" };

const chosen = signal<Selection | undefined>(undefined);

/** What the inspector shows. It always exists, whoever deletes what. */
export const selection = computed<Selection>(() => {
  const wanted = chosen.value;
  if (wanted?.kind === "rig") return wanted;
  if (wanted?.kind === "speaker") {
    return speakerNumbers.value.includes(wanted.number) ? wanted : { kind: "rig" };
  }
  if (wanted && sourceNumbers.value.includes(wanted.number)) return wanted;
  const first = sourceNumbers.value[0];
  return first === undefined ? { kind: "rig" } : { kind: "source", number: first };
});

function selectedNumber(kind: "source" | "speaker"): number | undefined {
  const current = selection.value;
  return current.kind === kind ? current.number : undefined;
}

export const selectedSource = computed(() => selectedNumber("source"));
export const selectedSpeaker = computed(() => selectedNumber("speaker"));

export function select(wanted: Selection): void {
  chosen.value = wanted;
}
