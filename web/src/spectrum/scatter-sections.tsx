import type { VNode } from "preact";
import { Tabs } from "../controls/choice";
import { Explained } from "../controls/control";
import { Section } from "../controls/section";
import { labelFor } from "../controls/wording";
import { findParameter, type Group, pickParameters } from "../protocol/schema";
import type { Speaker } from "../protocol/show.generated";
import { isPanPattern } from "../protocol/templates";
import { setValue } from "../state/edits";
import { read, schema } from "../state/show";
import { editedTable, tables } from "./choices";
import { Modulators } from "./modulator";
import { applyPreset, copyTable, keyIn, otherTable } from "./tables";

interface Props {
  /** The node's address. */
  node: string;
  group: Group;
}

function Presets({ node, group }: Props): VNode | null {
  const table = editedTable.value;
  const parameter = findParameter(group, keyIn(table, "preset"));
  if (!parameter) return null;
  return (
    <Section title={`Presets, into ${table}`} address={node} parameters={[]}>
      <Explained address={`${node}/${parameter.key}`} parameter={parameter}>
        <div class="presets">
          {parameter.choices.map((preset) => (
            <button
              key={preset}
              type="button"
              class="button"
              onClick={() => applyPreset(node, table, preset)}
            >
              {labelFor(preset)}
            </button>
          ))}
        </div>
      </Explained>
    </Section>
  );
}

function Pattern({ node, group }: Props): VNode {
  const pattern = findParameter(group, "pattern");
  const inlets = findParameter(group, "in");
  const address = `${node}/pattern`;
  const speakers = Object.values(read<Record<string, Speaker>>("/speaker") ?? {});
  const isPair = speakers.filter(({ kind }) => kind === "main").length === 2;
  // The lanes already show the live curve, and on two speakers a pan has no angle.
  const unused = isPair ? ["live_pan", "width"] : ["live_pan"];
  const parameters = [
    ...pickParameters(group, isPanPattern(read(address)) ? ["amount"] : ["amount", "spin"]),
    ...group.parameters.filter(({ key, when }) => when?.key === "pattern" && !unused.includes(key)),
    ...pickParameters(group, ["bands", "scale", "fft", "overlap"]),
  ];
  return (
    <Section title="Pattern" address={node} parameters={parameters}>
      {pattern && (
        <Explained address={address} parameter={pattern}>
          <div class="patterns">
            <Tabs
              label="Pattern"
              choices={pattern.choices}
              value={read<string>(address) ?? ""}
              wording={(choice) => (choice === "table" ? "Draw" : labelFor(choice))}
              onChange={(choice) => setValue(address, choice)}
            />
          </div>
        </Explained>
      )}
      {inlets && <Modulators node={node} parameter={inlets} />}
    </Section>
  );
}

export function ScatterSections({ node, group }: Props): VNode {
  return (
    <>
      <Pattern node={node} group={group} />
      <div>
        {isPanPattern(read(`${node}/pattern`)) && (
          <Section
            title="Unmasking, for all sources"
            address="/automix"
            parameters={pickParameters(schema.value?.groups.automix, [
              "amount",
              "freeze",
              "compare",
            ])}
          />
        )}
        <Presets node={node} group={group} />
        <Section
          title="Time"
          address={node}
          parameters={pickParameters(group, ["feedback", "smear"])}
        />
      </div>
      <Section
        title="Tables"
        address={node}
        parameters={pickParameters(group, ["morph", "morph_time"])}
      >
        <div class="button-pair">
          {tables.map((table) => (
            <button key={table} type="button" class="button" onClick={() => copyTable(node, table)}>
              Copy {table} to {otherTable(table)}
            </button>
          ))}
        </div>
      </Section>
    </>
  );
}
