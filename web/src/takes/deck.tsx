import { Circle, Square } from "lucide-preact";
import type { VNode } from "preact";
import { formatTime } from "../controls/wording";
import { status } from "../state/show";
import type { DeckReadings } from "./readings";

interface Props {
  /** What follows "Record" and "Stop". */
  noun: string;
  readings: DeckReadings | undefined;
  disabled?: boolean;
  onStart(): void;
  /** Also silences the warning about one that has ended by itself. */
  onStop(): void;
}

/** Starts and stops a take or a recording, and tells how it is going. */
export function Deck({ noun, readings, disabled, onStart, onStop }: Props): VNode {
  const { recording = false, seconds = 0, lost = 0, problem = "" } = readings ?? {};
  const isAlarming = problem !== "" && !recording && status.value.problem?.includes(problem);
  return (
    <>
      {recording ? (
        <button type="button" class="button recording" onClick={onStop}>
          <Square size={14} fill="currentColor" />
          Stop {noun} <time>{formatTime(seconds)}</time>
        </button>
      ) : (
        <button
          type="button"
          class="button take-start"
          disabled={disabled || !readings || !status.value.jack}
          onClick={onStart}
        >
          <Circle size={14} fill="currentColor" />
          Record {noun}
        </button>
      )}
      {problem && (
        <p class="problem">
          {problem} {lost > 0 && `${lost.toFixed(1)} s is silent.`}
        </p>
      )}
      {isAlarming && (
        <button type="button" class="button" onClick={onStop}>
          Clear the warning
        </button>
      )}
    </>
  );
}
