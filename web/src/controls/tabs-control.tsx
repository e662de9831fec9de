import type { VNode } from "preact";
import { setValue } from "../state/edits";
import { read } from "../state/show";
import { Tabs } from "./choice";
import { type ControlProps, Explained } from "./control";
import { labelFor } from "./wording";

function shortLabel(choice: string): string {
  return choice === "ambisonic" ? "Ambi" : labelFor(choice);
}

/** A choice with all its options in view. Six or more take two rows. */
export function TabsControl({ address, parameter }: ControlProps): VNode {
  return (
    <Explained address={address} parameter={parameter}>
      <div class={parameter.choices.length > 5 ? "two-rows" : undefined}>
        <Tabs
          label={labelFor(parameter.key)}
          choices={parameter.choices}
          value={String(read(address))}
          wording={shortLabel}
          onChange={(choice) => setValue(address, choice)}
        />
      </div>
    </Explained>
  );
}
