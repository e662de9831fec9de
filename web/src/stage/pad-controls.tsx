import type { VNode } from "preact";
import { Control } from "../controls/control";
import { isIgnored } from "../inspector/ignored";
import { pickParameters } from "../protocol/schema";
import { isGranted } from "../state/rights";
import { selectedSource } from "../state/selection";
import { read, schema } from "../state/show";

/** What a performer needs besides a phone's pad. The level has a row to itself. */
export function PadControls(): VNode | null {
  const number = selectedSource.value;
  if (number === undefined || !isGranted(number)) return null;
  const address = `/source/${number}`;
  const keys = ["gain", "spread", "reverb"].filter((key) => !isIgnored(number, key));
  return (
    <div
      key={address}
      class="pad-controls"
      style={{ "--accent": read<string>(`${address}/color`) }}
    >
      {pickParameters(schema.value?.groups.source, keys).map((parameter) => (
        <Control
          key={parameter.key}
          address={`${address}/${parameter.key}`}
          parameter={parameter}
        />
      ))}
    </div>
  );
}
