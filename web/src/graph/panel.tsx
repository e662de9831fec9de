import { ChartNoAxesColumn } from "lucide-preact";
import type { VNode } from "preact";
import { Section } from "../controls/section";
import { SourceBadge } from "../controls/source-badge";
import { SpectrumView } from "../controls/spectrum-view";
import { InputSection } from "../inspector/input";
import { type Group, omitParameters } from "../protocol/schema";
import { openInSpectrum } from "../spectrum/choices";
import { select } from "../state/selection";
import { read, sourceName } from "../state/show";
import { diagram, nodeTypes, picked } from "./choices";
import { type Box, foreignSource } from "./diagram";
import { Equaliser } from "./equaliser";
import { WireList } from "./wire-list";

function Title({ source, name, note }: { source: number; name: string; note: string }): VNode {
  return (
    <header class="inspector-heading graph-heading">
      <SourceBadge number={source} />
      <h2>{name}</h2>
      <span class="address">{note}</span>
    </header>
  );
}

function NodePanel({ source, box }: { source: number; box: Box }): VNode {
  const address = `/source/${source}/node/${box.id}`;
  const type = nodeTypes.value[box.type];
  const all = omitParameters(type, ["type", "in", "bypass"]);
  // Tables are drawn on the Spectrum page, and a measured list does not read as text.
  const parameters = all.filter(
    (each) =>
      !each.stretched_to &&
      each.flow !== "shorthand" &&
      !(each.flow === "reading" && each.type === "numbers"),
  );
  return (
    <>
      <Title source={source} name={box.id} note={box.type} />
      <div class="sections">
        {type && box.type === "eq" ? (
          <Equaliser address={address} group={type} />
        ) : (
          <>
            <div class="stack">
              <SpectrumView address={address} label={`Spectrum of ${box.id}`} />
              <p class="note">{type?.help}</p>
              {all.some((each) => each.stretched_to) && (
                <button type="button" class="button" onClick={() => openInSpectrum(source, box.id)}>
                  <ChartNoAxesColumn size={16} /> Draw its bands
                </button>
              )}
            </div>
            <Section title="Controls" address={address} parameters={parameters} />
          </>
        )}
        <WireList source={source} box={box} entries={read<string[]>(`${address}/in`) ?? []} />
      </div>
    </>
  );
}

function InputPanel(props: { source: number; group: Group; isForeign: boolean }): VNode {
  const { source, group, isForeign } = props;
  const address = `/source/${source}`;
  return (
    <>
      <Title source={source} name={sourceName(source)} note={address} />
      <div class="sections">
        <div class="stack">
          <SpectrumView address={address} label={`Spectrum of ${sourceName(source)}`} />
          <p class="note">
            {isForeign
              ? "Another source's input, taken before its gain and mute."
              : "Tap a node for its controls, or a wire to put a node into it."}
          </p>
          {isForeign && (
            <button
              type="button"
              class="button"
              onClick={() => select({ kind: "source", number: source })}
            >
              Show its graph
            </button>
          )}
        </div>
        {!isForeign && group.groups.input && (
          <InputSection address={`${address}/input`} group={group.groups.input} />
        )}
      </div>
    </>
  );
}

/** The inspector on the Graph page: the picked node, or else the input. */
export function GraphPanel({ group, number }: { group: Group; number: number }): VNode {
  const box = diagram.value.boxes.find(({ id }) => id === picked.value.box);
  const foreign = box && foreignSource(box.id);
  return (
    <div key={box?.id} style={{ "--accent": read<string>(`/source/${number}/color`) }}>
      {box?.type ? (
        <NodePanel source={number} box={box} />
      ) : (
        <InputPanel source={foreign ?? number} group={group} isForeign={foreign !== undefined} />
      )}
    </div>
  );
}
