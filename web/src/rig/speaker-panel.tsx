import type { VNode } from "preact";
import { RigInspector } from "../inspector/rig";
import { SpeakerInspector } from "../inspector/speaker";
import { selectedSpeaker } from "../state/selection";
import { schema } from "../state/show";

export function SpeakerPanel(): VNode | null {
  const [root, number] = [schema.value, selectedSpeaker.value];
  if (!root?.groups.speaker) return null;
  if (number === undefined) return <RigInspector root={root} />;
  return <SpeakerInspector group={root.groups.speaker} number={number} />;
}
