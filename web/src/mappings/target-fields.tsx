import { useSignal } from "@preact/signals";
import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import { Menu } from "../controls/choice";
import { TextField } from "../controls/fields";
import { labelFor } from "../controls/wording";
import { setValue } from "../state/edits";
import { read } from "../state/show";
import { aimMapping } from "./actions";
import { type MappingProps, mappingParameter } from "./keys";
import { addressInWords, listOwners } from "./targets";

function including(choices: string[], choice: string): string[] {
  return choices.includes(choice) ? choices : [choice, ...choices];
}

/** What a mapping drives: chosen in two steps, or typed. */
export function TargetFields({ number, mapping: { target, entry } }: MappingProps): VNode {
  const owners = useMemo(listOwners, [target]);
  const cut = target.lastIndexOf("/");
  // Choosing an owner changes nothing yet, as the control may be moving.
  const browsed = useSignal<string | undefined>(undefined);
  const owner = browsed.value ?? target.slice(0, Math.max(cut, 0));
  const key = target.startsWith(owner) && cut === owner.length ? target.slice(cut + 1) : "";
  const keys = owners.find(({ address }) => address === owner)?.parameters.map((each) => each.key);
  const stored = target ? read(target) : undefined;
  function aim(address: string): void {
    aimMapping(number, address).then((isDone) => {
      if (isDone) browsed.value = undefined;
    });
  }
  return (
    <>
      <Menu
        label="Drives"
        choices={including(
          owners.map(({ address }) => address),
          owner,
        )}
        value={owner}
        wording={(address) => (address ? addressInWords(address) : "Choose…")}
        onChange={(address) => {
          browsed.value = address;
        }}
      />
      {keys && (
        <Menu
          label="Parameter"
          choices={including(keys, key)}
          value={key}
          wording={(each) => (each ? labelFor(each) : "Choose…")}
          onChange={(each) => aim(`${owner}/${each}`)}
        />
      )}
      {Array.isArray(stored) && (
        <Menu
          label="Entry"
          choices={including(
            stored.map((_, index) => String(index + 1)),
            String(entry),
          )}
          value={String(entry)}
          onChange={(each) => setValue(`/mapping/${number}/entry`, Number(each))}
        />
      )}
      <TextField
        label="Target"
        parameter={mappingParameter("target")}
        value={target}
        onChange={aim}
      />
    </>
  );
}
