import { ChevronLeft } from "lucide-preact";
import type { VNode } from "preact";
import { Meter } from "../controls/meter";
import { Section } from "../controls/section";
import { type Group, omitParameters } from "../protocol/schema";
import { positionKeys } from "../protocol/space";
import { select } from "../state/selection";
import { Heading } from "./heading";
import { positionParameters } from "./position";

export function SpeakerInspector({ group, number }: { group: Group; number: number }): VNode {
  const address = `/speaker/${number}`;
  return (
    <div>
      <Heading address={address} group={group} placeholder={`Speaker ${number}`}>
        <span class="badge-button">
          <span class="badge speaker-badge">{number}</span>
        </span>
      </Heading>
      <Meter level={(frame) => frame.outputs[number - 1]?.level} />
      <div class="sections">
        <Section
          title="Output"
          address={address}
          parameters={omitParameters(group, [...positionKeys, "name"])}
        />
        <Section title="Position" address={address} parameters={positionParameters(group)} />
      </div>
      <button type="button" class="button wide" onClick={() => select({ kind: "rig" })}>
        <ChevronLeft size={16} /> The whole rig
      </button>
    </div>
  );
}
