import { signal } from "@preact/signals";
import { Sparkles, Undo2 } from "lucide-preact";
import type { VNode } from "preact";
import { Menu } from "../controls/choice";
import { tryEdit } from "../state/edits";
import { status } from "../state/show";
import { nextUndo, undo } from "../state/undo";
import { Card } from "./card";
import { CostChart } from "./cost-chart";
import { isRunning, lastResult, run } from "./readings";
import { percent } from "./report";

const methods: Record<string, string> = {
  refine: "A swarm, then a free pan for each band. The clearest, and balanced.",
  swarm: "Tunes each track's wave. The curves stay smooth.",
  pairs: "Fixes the live answer. It comes at once.",
  directivity: "Moves and aims each source. For more than two speakers.",
};
const method = signal("refine");

/** How the server's step of undo for a run begins. */
const stepLabel = "Automix, ";
const longestMemory = 30; // seconds

function Progress(): VNode {
  const { state, progress } = run.value;
  const doing = state === "listening" ? "Listening" : "Searching";
  return (
    <div class="run-row">
      <div class="field run-progress">
        <progress value={progress} aria-label={doing} />
        <span class="field-label">{doing}</span>
        <span class="field-value">{percent(progress)}</span>
      </div>
      <button
        type="button"
        class="button"
        onClick={() => tryEdit([{ address: "/automix/cancel", value: 1 }])}
      >
        Cancel
      </button>
    </div>
  );
}

function Start(): VNode {
  return (
    <div class="run-row">
      <button
        type="button"
        class="button primary"
        disabled={!status.value.jack}
        onClick={() => tryEdit([{ address: "/automix/run", value: method.value }])}
      >
        <Sparkles size={17} /> Optimise
      </button>
      {nextUndo.value.startsWith(stepLabel) && (
        <button type="button" class="button" aria-label="Undo the run" onClick={undo}>
          <Undo2 size={17} /> Undo
        </button>
      )}
    </div>
  );
}

export function Optimise(): VNode {
  const { state, heard, costs, outcome } = run.value;
  return (
    <Card
      title="Optimise"
      kind="optimise"
      help="Searches the last 30 seconds for fixed curves, and fades them in. /automix/run"
      aside={`${Math.floor(heard)} of ${longestMemory} s heard`}
    >
      <Menu
        label="Method"
        choices={Object.keys(methods)}
        value={method.value}
        onChange={(choice) => {
          method.value = choice;
        }}
      />
      <p class="automix-note">{methods[method.value]}</p>
      {isRunning.value ? <Progress /> : <Start />}
      <CostChart costs={isRunning.value ? costs : (lastResult.value?.costs ?? [])} />
      <p class="automix-note outcome" role="status" data-state={state}>
        {!isRunning.value && outcome}
      </p>
    </Card>
  );
}
