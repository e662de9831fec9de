import { AudioWaveform, ChevronLeft, ChevronRight, LayoutGrid, Trash2 } from "lucide-preact";
import type { VNode } from "preact";
import { IconButton } from "../controls/icon-button";
import { Meter } from "../controls/meter";
import { arrange, Section } from "../controls/section";
import { Heading } from "../inspector/heading";
import type { Group } from "../protocol/schema";
import { select, selectedSpeaker } from "../state/selection";
import { read, schema, speakerNumbers } from "../state/show";
import { removeSpeaker } from "./actions";
import { noise, playNoise, stopNoise } from "./noise";
import { PlaceFields } from "./place-fields";
import { PortMenu } from "./port-menu";
import { Sends } from "./sends";
import { SpeakerChips } from "./speaker-chips";
import { SpeakerEqualiser } from "./speaker-equaliser";
import { SpeakerList } from "./speaker-list";

const controls = { connect: PortMenu, subs: SpeakerChips, follows: SpeakerChips };

function Tools({ number }: { number: number }): VNode {
  const isSounding = noise.value.sounding === number && !noise.value.walking;
  /** The noise goes along, so that a rig can be checked speaker by speaker. */
  function step(by: number): void {
    const numbers = speakerNumbers.value;
    const next = numbers.at((numbers.indexOf(number) + by) % numbers.length) ?? number;
    select({ kind: "speaker", number: next });
    if (isSounding) playNoise(next);
  }
  return (
    <div class="rig-speaker-tools">
      <IconButton label="All speakers" icon={LayoutGrid} onClick={() => select({ kind: "rig" })} />
      <IconButton label="Previous speaker" icon={ChevronLeft} onClick={() => step(-1)} />
      <IconButton label="Next speaker" icon={ChevronRight} onClick={() => step(1)} />
      <button
        type="button"
        class="button"
        aria-pressed={isSounding}
        onClick={() => (isSounding ? stopNoise() : playNoise(number))}
      >
        <AudioWaveform size={16} /> Noise
      </button>
      <IconButton label="Remove speaker" icon={Trash2} onClick={() => removeSpeaker(number)} />
    </div>
  );
}

function OneSpeaker({ group, number }: { group: Group; number: number }): VNode {
  const address = `/speaker/${number}`;
  const isMain = read(`${address}/kind`) === "main";
  const feed = read(`${address}/feed`);
  const section = (title: string, shown: string[], tucked?: string[]): VNode => (
    <Section
      title={title}
      address={address}
      parameters={arrange(group, shown, tucked)}
      controls={controls}
    />
  );
  const bassKeys = read(`${address}/full_range`) ? ["full_range"] : ["full_range", "subs"];
  const feedKeys = feed === "none" ? [] : ["feed_gain", ...(feed === "follow" ? ["follows"] : [])];
  return (
    <>
      <Heading address={address} group={group} placeholder={`Speaker ${number}`}>
        <span class="badge-button">
          <span class="badge speaker-badge">{number}</span>
        </span>
      </Heading>
      <Meter key={number} level={(frame) => frame.outputs[number - 1]?.level} />
      <Tools number={number} />
      <PlaceFields key={address} address={address} group={group} />
      <div class="sections">
        {section(
          "Output",
          ["kind", "enabled", "gain", "delay", "invert", "connect"],
          ["mute", "solo"],
        )}
        <SpeakerEqualiser address={address} group={group} />
        {isMain && Boolean(read("/rig/bass_management")) && section("Bass", bassKeys)}
        {!isMain && section("From the mains", ["feed", ...feedKeys])}
        {!isMain && <Sends output={number} />}
      </div>
    </>
  );
}

export function SpeakerPanel(): VNode {
  const [group, number] = [schema.value?.groups.speaker, selectedSpeaker.value];
  return group && number ? <OneSpeaker group={group} number={number} /> : <SpeakerList />;
}
