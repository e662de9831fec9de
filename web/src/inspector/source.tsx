import { useSignal } from "@preact/signals";
import { Trash2 } from "lucide-preact";
import type { VNode } from "preact";
import { Control } from "../controls/control";
import { arrange, Section } from "../controls/section";
import { SourceBadge } from "../controls/source-badge";
import { DirectivitySections } from "../directivity/section";
import { Membership } from "../groups/membership";
import { MotionSection } from "../motion/section";
import { findParameter, type Group } from "../protocol/schema";
import { removeSource } from "../state/actions";
import { isEngineer, maySet } from "../state/rights";
import { read } from "../state/show";
import { UpmixSections } from "../upmix/panel";
import { Heading } from "./heading";
import { isIgnored } from "./ignored";
import { InputSection } from "./input";
import { NodeSections } from "./nodes";
import { Playlist } from "./playlist";
import { positionParameters } from "./position";
import { distanceKeys, SoundSection } from "./sound";
import { Transport } from "./transport";

export function SourceInspector({ group, number }: { group: Group; number: number }): VNode {
  const address = `/source/${number}`;
  const isColoring = useSignal(false);
  const color = findParameter(group, "color");
  const { input, motion } = group.groups;
  return (
    <div style={{ "--accent": read<string>(`${address}/color`) }}>
      <Heading address={address} group={group} placeholder={`Source ${number}`}>
        <button
          type="button"
          class="badge-button"
          aria-label="Colour"
          aria-expanded={isColoring.value}
          onClick={() => {
            isColoring.value = !isColoring.value;
          }}
        >
          <SourceBadge number={number} />
        </button>
      </Heading>
      {isColoring.value && color && (
        <Control address={`${address}/color`} parameter={color} label="Colours" />
      )}
      <div class="sections">
        {input &&
          read(`${address}/input/type`) === "file" &&
          maySet(`${address}/input/playing`) && (
            <Section title="Playback" address={address} parameters={[]}>
              <Transport address={`${address}/input`} group={input} />
              <Playlist address={`${address}/input`} group={input} />
            </Section>
          )}
        <UpmixSections number={number} />
        <DirectivitySections number={number} />
        <Section
          title="Position"
          address={address}
          parameters={[...positionParameters(group), ...arrange(group, ["spread"])].filter(
            ({ key }) => !isIgnored(number, key),
          )}
        />
        <SoundSection number={number} group={group} />
        {motion && <MotionSection number={number} group={motion} />}
        <Section
          title="Far away"
          address={address}
          parameters={arrange(group, distanceKeys).filter(({ key }) => !isIgnored(number, key))}
        />
        {maySet(`${address}/group`) && <Membership number={number} />}
        {input && <InputSection address={`${address}/input`} group={input} />}
        <NodeSections number={number} source={group} />
      </div>
      {isEngineer() && (
        <button type="button" class="button remove" onClick={() => removeSource(number)}>
          <Trash2 size={16} /> Remove source
        </button>
      )}
    </div>
  );
}
