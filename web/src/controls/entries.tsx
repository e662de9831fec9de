import type { VNode } from "preact";
import { Modulated } from "../modulators/modulated";
import type { Parameter } from "../protocol/schema";
import { moveValue } from "../state/edits";
import { read } from "../state/show";
import { type ControlProps, Explained } from "./control";
import { Slider } from "./slider";

interface Props extends ControlProps {
  labels: readonly string[];
  /** What suits a slider better than the whole list's limits do. */
  range?: Partial<Parameter>;
}

/** A short list as one slider for each entry. */
export function Entries({ address, parameter, labels, range }: Props): VNode {
  const values = read<number[]>(address) ?? [];
  const ranged = { ...parameter, ...range };
  function change(index: number, value: number): void {
    // Read again, as another finger may have moved another entry since this was drawn.
    const changed = [...(read<number[]>(address) ?? [])];
    changed[index] = value;
    moveValue(address, changed);
  }
  return (
    <Explained address={address} parameter={parameter}>
      <div class="stack">
        {labels.map((label, index) => (
          <Modulated key={label} address={address} parameter={ranged} entry={index + 1}>
            <Slider
              label={label}
              range={ranged}
              value={values[index] ?? 0}
              onChange={(value) => change(index, value)}
            />
          </Modulated>
        ))}
      </div>
    </Explained>
  );
}

/** A point within a few rigs of the middle. */
export function PlaceEntries(props: ControlProps): VNode {
  const reach = Math.ceil(3 * (read<number>("/rig/radius") ?? 1));
  const range = { minimum: -reach, maximum: reach };
  return <Entries {...props} labels={["Right", "Front", "Up"]} range={range} />;
}
