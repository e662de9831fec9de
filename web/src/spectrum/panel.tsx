import type { VNode } from "preact";
import { Menu } from "../controls/choice";
import { Control } from "../controls/control";
import { Section } from "../controls/section";
import { SourceBadge } from "../controls/source-badge";
import { Heading } from "../inspector/heading";
import { SourceInspector } from "../inspector/source";
import { findParameter, type Group, omitParameters } from "../protocol/schema";
import { read, schema } from "../state/show";
import { bandsNodes, chosenNode, scatter, scatterNodes } from "./choices";
import { ScatterSections } from "./scatter-sections";

interface Props {
  group: Group;
  number: number;
}

function Latency({ group, number }: Props): VNode {
  const latency = findParameter(group, "latency");
  const match = findParameter(schema.value?.groups.master, "match_latency");
  return (
    <Section title="Latency" address="" parameters={[]}>
      {latency && (
        <Control
          address={`/source/${number}/latency`}
          parameter={latency}
          label="This source adds"
        />
      )}
      {match && (
        <Control
          address="/master/match_latency"
          parameter={match}
          label="Delay the others to match"
        />
      )}
    </Section>
  );
}

/** The inspector beside the Spectrum page. */
export function SpectrumPanel({ group, number }: Props): VNode {
  const address = `/source/${number}`;
  const node = scatter.value;
  const types = group.groups.node?.types;
  if (!node && bandsNodes.value.length === 0)
    return <SourceInspector group={group} number={number} />;
  return (
    <div style={{ "--accent": read<string>(`${address}/color`) }}>
      <Heading address={address} group={group} placeholder={`Source ${number}`}>
        <span class="badge-button">
          <SourceBadge number={number} />
        </span>
      </Heading>
      {node && scatterNodes.value.length > 1 && (
        <Menu
          label="Node"
          choices={scatterNodes.value.map(({ name }) => name)}
          value={node.name}
          wording={String}
          onChange={(name) => {
            chosenNode.value = name;
          }}
        />
      )}
      <div class="sections">
        {node && types?.scatter && (
          <ScatterSections key={node.address} node={node.address} group={types.scatter} />
        )}
        {bandsNodes.value.map((each) => (
          <Section
            key={each.address}
            title={`${each.name} · bands`}
            address={each.address}
            parameters={omitParameters(types?.bands, ["type", "route"])}
          />
        ))}
        <Latency group={group} number={number} />
      </div>
    </div>
  );
}
