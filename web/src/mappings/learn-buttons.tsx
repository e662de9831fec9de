import { Radio } from "lucide-preact";
import type { VNode } from "preact";
import type { Parameter } from "../protocol/schema";
import type { Mapping } from "../protocol/show.generated";
import { hasRole } from "../state/grant";
import { read } from "../state/show";
import { learnNewMapping, openMapping } from "./actions";
import { mappingNumbers } from "./readings";
import { addressInWords, canBeMapped, kindOf } from "./targets";
import { controlInWords } from "./wording";

const longestOfferedList = 4;

/** Under a control's help: learns a mapping for it, and opens those that it has. */
export function LearnButtons(props: { address: string; parameter: Parameter }): VNode | null {
  const { address, parameter } = props;
  const isFreeText = kindOf(parameter) === "listed" && parameter.choices.length === 0;
  if (!hasRole("engineer") || !canBeMapped(parameter) || isFreeText) return null;
  if (address.startsWith("/mapping/")) return null;
  const stored = read(address);
  const isShort = Array.isArray(stored) && stored.length <= longestOfferedList;
  const entries = isShort ? stored.map((_, index) => index + 1) : [undefined];
  const mappings = mappingNumbers.value.filter(
    (each) => read(`/mapping/${each}/target`) === address,
  );
  return (
    <div class="learn-buttons">
      {entries.map((entry) => (
        <button
          key={entry}
          type="button"
          class="button"
          aria-label={`Learn ${addressInWords(address)} ${entry ?? ""}`.trim()}
          onClick={() => learnNewMapping(address, entry)}
        >
          <Radio size={14} /> Learn {entry}
        </button>
      ))}
      {mappings.map((number) => {
        const mapping = read<Mapping>(`/mapping/${number}`);
        const open = (): void => {
          openMapping.value = number;
        };
        return (
          <button key={`mapping ${number}`} type="button" class="button mapped" onClick={open}>
            {mapping && controlInWords(mapping)}
          </button>
        );
      })}
    </div>
  );
}
