import { Camera, CornerDownRight, GripHorizontal, Plus, StepForward } from "lucide-preact";
import type { VNode } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { IconButton } from "../controls/icon-button";
import { countOf } from "../controls/wording";
import { useReorder } from "../files/reorder";
import type { Cue } from "../protocol/show.generated";
import { addCue, moveCue } from "./actions";
import { ProgressBar } from "./go-panel";
import {
  type CueChange,
  cueName,
  cueNumbers,
  currentCue,
  fadeOf,
  findCue,
  findSnapshot,
  nextCue,
  opened,
} from "./running-order";
import { fire } from "./transport";

function summary(cue: Cue): string {
  const changes = (cue.changes as CueChange[]).length;
  const parts = [
    cue.snapshot > 0 && !findSnapshot(cue.snapshot) && "Its snapshot has been deleted",
    cue.wait > 0 && `Wait ${cue.wait} s`,
    fadeOf(cue) > 0 ? `Fade ${fadeOf(cue)} s` : "At once",
    changes > 0 && countOf(changes, "change"),
    cue.note,
  ];
  return parts.filter(Boolean).join(" · ");
}

export function CueList(): VNode {
  const numbers = cueNumbers.value;
  const reorder = useReorder(numbers.length, moveCue);
  const scroller = useRef<HTMLDivElement>(null);

  // Only the list scrolls: GO must stay under the finger.
  useEffect(() => {
    const list = scroller.current;
    const next = list?.querySelector<HTMLElement>('[data-next="true"]');
    if (!list || !next) return;
    const top = next.offsetTop - list.scrollTop;
    if (top < next.offsetHeight || top > list.clientHeight - 2 * next.offsetHeight)
      list.scrollTop = next.offsetTop - next.offsetHeight;
  }, [nextCue.value]);

  function row(number: number, index: number): VNode | null {
    const cue = findCue(number);
    if (!cue) return null;
    const name = cueName(number);
    const isCurrent = currentCue.value === number;
    return (
      <li
        key={number}
        class={reorder.held === index ? "held" : undefined}
        aria-current={isCurrent}
        data-next={nextCue.value === number}
        style={{ transform: `translateY(${100 * reorder.shift(index)}%)` }}
      >
        <button type="button" class="grip" aria-label={`Move ${name}`} {...reorder.grip(index)}>
          <GripHorizontal size={16} />
        </button>
        <button
          type="button"
          class="cue-entry"
          aria-label={`Edit ${name}`}
          aria-pressed={opened.value.kind === "cue" && opened.value.number === number}
          onClick={() => {
            opened.value = { kind: "cue", number };
          }}
        >
          <i>{number}</i>
          <span>
            <b>{name}</b>
            <small>{summary(cue)}</small>
          </span>
          {cue.follow && <CornerDownRight size={16} aria-label="The next follows" />}
          {isCurrent && <em>Now</em>}
          {nextCue.value === number && <em>Next</em>}
        </button>
        <IconButton
          label={`Stand by on ${name}`}
          icon={StepForward}
          onClick={() => fire(`/cue/${number}/standby`)}
        />
        {isCurrent && <ProgressBar />}
      </li>
    );
  }

  return (
    <>
      <div ref={scroller} class="cue-list-window">
        <ol class="file-list cue-list" aria-label="Cues">
          {numbers.map(row)}
        </ol>
        {numbers.length === 0 && (
          <p class="note">Set the scene on the other pages, then store it as the first cue.</p>
        )}
      </div>
      <div class="button-row">
        <button type="button" class="button" onClick={() => addCue(true)}>
          <Camera size={18} /> Store as next cue
        </button>
        <button type="button" class="button" onClick={() => addCue(false)}>
          <Plus size={18} /> Empty cue
        </button>
      </div>
    </>
  );
}
