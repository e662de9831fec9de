import type { VNode } from "preact";
import { arrange, Section } from "../controls/section";
import { TabsControl } from "../controls/tabs-control";
import { type Group, omitParameters } from "../protocol/schema";
import { positionKeys } from "../protocol/space";
import { isIgnored } from "./ignored";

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
  "holder",
];

/** Levels and the panner, with every parameter that has no other home one tap away. */
export function SoundSection({ number, group }: { number: number; group: Group }): VNode {
  const rest = omitParameters(group, [...inView, ...elsewhere]).map(({ key }) => key);
  return (
    <Section
      title="Sound"
      address={`/source/${number}`}
      parameters={arrange(group, inView, rest).filter(({ key }) => !isIgnored(number, key))}
      controls={{ panner: TabsControl }}
    />
  );
}
