import { useSignal } from "@preact/signals";
import { Scan } from "lucide-preact";
import type { VNode } from "preact";
import { Tabs } from "../controls/choice";
import { Control, Explained } from "../controls/control";
import { Section } from "../controls/section";
import { nodeTable } from "../mixer/stems";
import { omitParameters, pickParameters } from "../protocol/schema";
import { setValue } from "../state/edits";
import { isEngineer, maySet } from "../state/rights";
import { read, sourceName } from "../state/show";
import { editUndoably } from "../state/undo";
import { CurveView } from "./curve-view";
import { Diffusion } from "./diffusion";
import { AmbienceLevel, FrontWidth, Wrap } from "./macros";
import { findUpmix, nodeAddress, type Upmix } from "./parts";
import { StemRow } from "./stem-row";

function fit(upmix: Upmix): void {
  editUndoably(
    [{ address: `/source/${upmix.source}/fit`, value: "upmix" }],
    `Fitted ${sourceName(upmix.source)} to the rig`,
  );
}

function Stems({ upmix }: { upmix: Upmix }): VNode {
  const opened = useSignal("");
  return (
    <Section title="Stems" address={`/source/${upmix.source}`} parameters={[]}>
      {upmix.stems.map((stem) => (
        <StemRow
          key={stem.name}
          stem={stem}
          isOpen={opened.value === stem.name}
          onToggle={() => {
            opened.value = opened.value === stem.name ? "" : stem.name;
          }}
        />
      ))}
      {maySet(`/source/${upmix.source}/fit`) && (
        <button type="button" class="button" onClick={() => fit(upmix)}>
          <Scan size={16} /> Fit to this rig
        </button>
      )}
    </Section>
  );
}

/** Nothing, unless the source has an `ambience` node. */
export function UpmixSections({ number }: { number: number }): VNode | null {
  const upmix = findUpmix(number, read(`/source/${number}/node`));
  const table = nodeTable("ambience");
  const [bypass, threshold] = pickParameters(table, ["bypass", "threshold"]);
  if (!upmix || !bypass || !threshold) return null;
  const address = nodeAddress(upmix, upmix.split);
  const ambient = upmix.stems.filter((stem) => stem.isAmbient);
  const finer = omitParameters(table, ["type", "in", "bypass", "histogram", "share"]);
  return (
    <>
      <Section title="Upmix" address={address} parameters={[]}>
        <Explained address={`${address}/bypass`} parameter={bypass}>
          <Tabs
            label="Upmix or plain stereo"
            choices={["upmix", "plain_stereo"]}
            value={read(`${address}/bypass`) ? "plain_stereo" : "upmix"}
            onChange={(choice) => setValue(`${address}/bypass`, choice !== "upmix")}
          />
        </Explained>
        <Control address={`${address}/threshold`} parameter={threshold} label="Ambience" />
        <AmbienceLevel stems={ambient} />
        <FrontWidth stems={upmix.stems.filter((stem) => !stem.isAmbient)} />
        <Wrap stems={ambient} />
        {isEngineer() && <Diffusion upmix={upmix} />}
      </Section>
      <Section
        title="Split"
        address={address}
        parameters={finer.map((each) => ({ ...each, advanced: true }))}
      >
        <CurveView upmix={upmix} />
      </Section>
      <Stems upmix={upmix} />
    </>
  );
}
