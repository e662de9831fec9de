import type { VNode } from "preact";
import { arrange, Section } from "../controls/section";
import { TabsControl } from "../controls/tabs-control";
import { type Group, omitParameters } from "../protocol/schema";
import { positionKeys } from "../protocol/space";

export const distanceKeys = ["rolloff", "air", "doppler", "precedence", "reach", "reference"];

const inView = ["gain", "reverb", "panner", "blur", "order", "weights", "wave"];
const elsewhere = [
  ...positionKeys,
  ...distanceKeys,
  "name",
  "color",
  "template",
  "glide_once",
  "spread",
  "group",
];

/** Levels and the panner, with every parameter that has no other home one tap away. */
export function SoundSection({ address, group }: { address: string; group: Group }): VNode {
  const rest = omitParameters(group, [...inView, ...elsewhere]).map(({ key }) => key);
  return (
    <Section
      title="Sound"
      address={address}
      parameters={arrange(group, inView, rest)}
      controls={{ panner: TabsControl }}
    />
  );
}
