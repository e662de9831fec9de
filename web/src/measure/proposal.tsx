import { Undo2 } from "lucide-preact";
import type { VNode } from "preact";
import { Readout } from "../controls/fields";
import { tryEdit } from "../state/edits";
import { read } from "../state/show";
import { nextUndo, undo } from "../state/undo";
import { type Heard, isHeard, proposalsFor, type Row, type Tuning } from "./result";
import { SpeakerRow } from "./speaker-row";
import { allKinds, chosenRows, isMeasuring, kinds, toggled } from "./state";

const kindNames = { delay: "Delay", gain: "Gain", polarity: "Polarity", eq: "EQ" };

/** The server's name for the step of undo. */
const stepLabel = "Measured tuning";

const spread = (values: number[]): number => Math.max(...values) - Math.min(...values);
const mean = (values: number[]): number => values.reduce((sum, each) => sum + each) / values.length;

/** The mains and subs together, before and after the chosen changes. */
function Overview({ rows }: { rows: Heard[] }): VNode | null {
  const rig = rows.filter(({ speaker }) => read(`/speaker/${speaker}/kind`) !== "aux");
  if (rig.length === 0) return null;
  const sides = [
    rig.map((row) => row.before),
    rig.map((row) => (chosenRows.value.includes(row) ? row.after : row.before)),
  ];
  const line = (label: string, unit: string, figure: (tunings: Tuning[]) => string): VNode => (
    <Readout label={label} text={`${[...new Set(sides.map(figure))].join(" → ")} ${unit}`} />
  );
  return (
    <div>
      {line("Arrivals differ by", "ms", (all) =>
        spread(all.map((each) => each.arrival)).toFixed(2),
      )}
      {line("Levels differ by", "dB", (all) => spread(all.map((each) => each.level)).toFixed(1))}
      {line("Response error", "dB", (all) => mean(all.map((each) => each.error)).toFixed(1))}
    </div>
  );
}

function Apply(): VNode {
  const count = chosenRows.value.flatMap(proposalsFor).length;
  const speakers = chosenRows.value.map(({ speaker }) => speaker);
  const value = `${kinds.value.join(" ")} speakers=${speakers.join(",")}`;
  return (
    <div class="run-row">
      <button
        type="button"
        class="button primary"
        disabled={count === 0 || isMeasuring.value}
        onClick={() => tryEdit([{ address: "/measure/apply", value }])}
      >
        {count === 0 ? "Nothing to apply" : `Apply ${count} ${count === 1 ? "change" : "changes"}`}
      </button>
      {nextUndo.value === stepLabel && (
        <button type="button" class="button" aria-label="Undo the tuning" onClick={undo}>
          <Undo2 size={17} /> Undo
        </button>
      )}
    </div>
  );
}

function Kinds(): VNode {
  return (
    <fieldset class="field segments bare" aria-label="What to apply">
      {allKinds.map((kind) => (
        <button
          key={kind}
          type="button"
          aria-pressed={kinds.value.includes(kind)}
          onClick={() => {
            // Taking the last one away brings all back, as no words mean all to the server.
            const next = toggled(kinds.value, kind);
            kinds.value = next.length > 0 ? next : allKinds;
          }}
        >
          {kindNames[kind]}
        </button>
      ))}
    </fieldset>
  );
}

export function Proposal({ rows }: { rows: Row[] }): VNode {
  const heard = rows.filter(isHeard);
  return (
    <>
      {heard.length > 0 && (
        <>
          <Overview rows={heard} />
          <Kinds />
          <Apply />
        </>
      )}
      <ul class="measure-rows" aria-label="Measured speakers">
        {rows.map((row) => (
          <SpeakerRow key={row.speaker} row={row} />
        ))}
      </ul>
    </>
  );
}
