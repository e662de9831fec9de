import type { VNode } from "preact";
import { Readout } from "../controls/fields";
import { Meter } from "../controls/meter";
import { Section } from "../controls/section";
import { SourceBadge } from "../controls/source-badge";
import { formatNumber, labelFor } from "../controls/wording";
import type { Group, Parameter } from "../protocol/schema";
import { pickParameters } from "../protocol/schema";
import { grant } from "../state/grant";
import { read, sourceName } from "../state/show";
import { isIgnored } from "./ignored";

function Values({ address, parameters }: { address: string; parameters: Parameter[] }): VNode {
  return (
    <div>
      {parameters.map((parameter) => {
        const value = read(`${address}/${parameter.key}`);
        const text =
          typeof value === "number" ? formatNumber(parameter, value) : labelFor(String(value));
        return <Readout key={parameter.key} label={labelFor(parameter.key)} text={text} />;
      })}
    </div>
  );
}

/** A source as a viewer sees it: the main values, and no controls. */
export function WatchedSource({ group, number }: { group: Group; number: number }): VNode {
  const address = `/source/${number}`;
  const section = (title: string, keys: string[], table: Group | undefined, at: string): VNode => (
    <Section title={title} address={at} parameters={[]}>
      <Values
        address={at}
        parameters={pickParameters(table, keys).filter(({ key }) => !isIgnored(number, key))}
      />
    </Section>
  );
  return (
    <div>
      <header class="inspector-heading">
        <span class="badge-button">
          <SourceBadge number={number} />
        </span>
        <h2>{sourceName(number)}</h2>
        <span class="address">{address}</span>
      </header>
      <Meter level={(frame) => frame.sources.get(number)?.level} />
      <div class="sections">
        {section("Position", ["azimuth", "elevation", "distance", "spread"], group, address)}
        {section("Sound", ["gain", "reverb", "panner"], group, address)}
        {section("Motion", ["shape"], group.groups.motion, `${address}/motion`)}
      </div>
    </div>
  );
}

/** For a guest with no source to select. */
export function NothingToPlay(): VNode {
  return (
    <p class="note">
      {grant.value.role === "performer"
        ? "None of this show’s sources is yours yet. Ask the engineer for one: it appears here at once."
        : "This show has no sources yet."}
    </p>
  );
}
