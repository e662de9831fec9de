import type { VNode } from "preact";
import { useEffect } from "preact/hooks";
import { helpShown } from "../state/interface";
import { schema } from "../state/show";
import { Proposal } from "./proposal";
import { Setup } from "./setup";
import { result, run, watchMeasure } from "./state";

const advice =
  "Stand a measurement microphone in the middle of the audience, and keep the room quiet. " +
  "Each speaker plays two sweeps. Nothing changes until you apply it.";

function Help(): VNode {
  const commands = schema.value?.groups.measure?.parameters.filter(
    ({ type }) => type === "command",
  );
  return (
    <>
      {commands?.map(({ key, help }) => (
        <p key={key} class="help">
          <code>/measure/{key}</code> {help}
        </p>
      ))}
    </>
  );
}

export function MeasurePanel(): VNode {
  useEffect(watchMeasure, []);
  const { state, outcome } = run.value;
  const rows = result.value?.speakers ?? [];
  return (
    <section class="stack measure" aria-label="Measure">
      <Setup />
      {helpShown.value && <Help />}
      <p class="note outcome" role="status" data-state={state}>
        {state === "idle" ? advice : outcome}
      </p>
      {rows.length > 0 && <Proposal rows={rows} />}
    </section>
  );
}
