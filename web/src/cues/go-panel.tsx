import { SkipBack, Square } from "lucide-preact";
import type { VNode } from "preact";
import { cueName, cueNumbers, currentCue, findCue, nextCue, progress } from "./running-order";
import { back, go, isGuarded, stop } from "./transport";

const phaseWords: Record<string, string> = {
  waiting: "Begins in",
  fading: "Fading,",
  following: "Next follows in",
};

export function ProgressBar(): VNode | null {
  const { phase, progress: share } = progress.value;
  if (phase === "idle") return null;
  return <span class="cue-progress" data-phase={phase} style={{ width: `${100 * share}%` }} />;
}

function Standing(): VNode {
  const { current, phase, remaining, problem } = progress.value;
  return (
    <>
      <p class="cue-standing">
        <span>{findCue(current) ? `Now: ${cueName(current)}` : "No cue is running"}</span>
        {phase !== "idle" && <b>{`${phaseWords[phase]} ${remaining.toFixed(1)} s`}</b>}
        <ProgressBar />
      </p>
      {problem && (
        <p class="problem" role="alert">
          Left out: {problem}
        </p>
      )}
    </>
  );
}

export function GoPanel(): VNode {
  const next = findCue(nextCue.value);
  const emptyWords = cueNumbers.value.length > 0 ? "End of the list" : "No cues yet";
  return (
    <section class="go-panel" aria-label="Running order">
      <button type="button" class="go" disabled={!next} data-guarded={isGuarded.value} onClick={go}>
        <strong>GO</strong>
        <span>
          <b>{next ? cueName(nextCue.value) : emptyWords}</b>
          {next?.note && <small>{next.note}</small>}
        </span>
      </button>
      <div class="button-row">
        <button type="button" class="button" disabled={currentCue.value === 0} onClick={back}>
          <SkipBack size={18} /> Back
        </button>
        <button type="button" class="button stop" onClick={stop}>
          <Square size={16} /> Stop
        </button>
      </div>
      <Standing />
    </section>
  );
}
