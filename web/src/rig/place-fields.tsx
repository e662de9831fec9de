import type { VNode } from "preact";
import { Explained } from "../controls/control";
import { TextEntry } from "../controls/text-entry";
import { labelFor, parseNumber } from "../controls/wording";
import { type Group, type Parameter, pickParameters } from "../protocol/schema";
import { setValue } from "../state/edits";
import { notify } from "../state/notices";
import { read } from "../state/show";

function PlaceField({ address, parameter }: { address: string; parameter: Parameter }): VNode {
  const label = labelFor(parameter.key);
  const isLength = parameter.unit === "m";
  function enter(text: string): void {
    const typed = parseNumber(parameter, text);
    if (typed !== undefined) setValue(address, typed);
    else notify({ tone: "problem", text: `${label} needs a number, and “${text}” is not one.` });
  }
  const value = Number((read<number>(address) ?? 0).toFixed(isLength ? 3 : 1));
  return (
    <Explained address={address} parameter={parameter}>
      <div class="place-field">
        <small>
          {label} {isLength ? "m" : "°"}
        </small>
        <TextEntry label={label} text={String(value)} onEnter={enter} />
      </div>
    </Explained>
  );
}

/** A speaker's place, to be typed in either way. */
export function PlaceFields({ address, group }: { address: string; group: Group }): VNode {
  const keys = ["x", "y", "z", "azimuth", "elevation", "distance"];
  return (
    <div class="place-fields">
      {pickParameters(group, keys).map((parameter) => (
        <PlaceField
          key={parameter.key}
          address={`${address}/${parameter.key}`}
          parameter={parameter}
        />
      ))}
    </div>
  );
}
