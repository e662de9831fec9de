import { ChartNoAxesColumn } from "lucide-preact";
import type { VNode } from "preact";
import { Explained } from "../controls/control";
import { Section } from "../controls/section";
import { savedTemplates, TemplateMenu } from "../controls/template-menu";
import { findParameter, type Group, omitParameters } from "../protocol/schema";
import type { SourceNode } from "../protocol/show.generated";
import { templateOf } from "../protocol/templates";
import { openInSpectrum } from "../spectrum/choices";
import { chooseTemplate } from "../state/actions";
import { maySet } from "../state/rights";
import { read } from "../state/show";
import { findUpmix, isOnPanel } from "../upmix/parts";

/** The source's template, and the parameters of each of its nodes. */
export function NodeSections({ number, source }: { number: number; source: Group }): VNode {
  const address = `/source/${number}`;
  const nodes = read<Record<string, SourceNode>>(`${address}/node`) ?? {};
  const upmix = findUpmix(number, nodes);
  const template = findParameter(source, "template");
  return (
    <>
      {template && maySet(`${address}/template`, template) && (
        <Section title="Graph" address={address} parameters={[]}>
          <Explained address={`${address}/template`} parameter={template}>
            <TemplateMenu
              value={templateOf(nodes, savedTemplates())}
              onChange={(choice) => chooseTemplate(number, choice)}
            />
          </Explained>
        </Section>
      )}
      {Object.entries(nodes).map(([name, { type }]) => {
        if (type === "radiate" || isOnPanel(upmix, name)) return null;
        const parameters = omitParameters(source.groups.node?.types[type], ["type"]);
        return (
          <Section
            key={name}
            title={`${name} · ${type}`}
            address={`${address}/node/${name}`}
            parameters={parameters.filter(
              (each) => !each.stretched_to && each.flow !== "shorthand",
            )}
          >
            {parameters.some((each) => each.stretched_to) && (
              <button type="button" class="button" onClick={() => openInSpectrum(number, name)}>
                <ChartNoAxesColumn size={16} /> Draw its bands
              </button>
            )}
          </Section>
        );
      })}
    </>
  );
}
