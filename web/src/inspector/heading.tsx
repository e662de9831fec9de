import type { ComponentChildren, VNode } from "preact";
import { Explained } from "../controls/control";
import { TextEntry } from "../controls/text-entry";
import { ModulateButton } from "../modulators/modulated";
import { findParameter, type Group } from "../protocol/schema";
import { setValue } from "../state/edits";
import { read } from "../state/show";

interface Props {
  address: string;
  group: Group;
  /** What it is called while it has no name. */
  placeholder: string;
  children: ComponentChildren;
}

/** A badge, a name that can be typed over, and the address. */
export function Heading({ address, group, placeholder, children }: Props): VNode | null {
  const name = findParameter(group, "name");
  if (!name) return null;
  return (
    <Explained address={`${address}/name`} parameter={name}>
      <header class="inspector-heading">
        {children}
        <TextEntry
          label="Name"
          text={read<string>(`${address}/name`) ?? ""}
          placeholder={placeholder}
          longest={name.longest}
          onEnter={(text) => setValue(`${address}/name`, text)}
        />
        <span class="address">{address}</span>
        <ModulateButton />
      </header>
    </Explained>
  );
}
