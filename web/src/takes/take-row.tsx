import { ChevronDown, Play } from "lucide-preact";
import type { VNode } from "preact";
import { formatTime } from "../controls/wording";
import { tryEdit } from "../state/edits";
import { CommandHelp } from "./command-help";
import type { ListedTake } from "./readings";

interface Props {
  take: ListedTake;
  isOpen: boolean;
  onToggle(): void;
}

/** A replay changes what the audience hears, so its buttons are a tap away. */
export function TakeRow({ take, isOpen, onToggle }: Props): VNode {
  const replay = (key: string) => () => tryEdit([{ address: `/take/${key}`, value: take.name }]);
  const started = new Date(take.started);
  return (
    <li class="stack">
      <button type="button" class="button take-name" aria-expanded={isOpen} onClick={onToggle}>
        <span>{take.name}</span>
        <time>{formatTime(take.seconds)}</time>
        <ChevronDown size={16} />
      </button>
      {isOpen && (
        <>
          <p class="note">
            {Number.isNaN(started.getTime()) ? "" : `${started.toLocaleString()}. `}
            {take.stopped ? "" : "It was cut short. "}A replay sets its sources and the room as they
            were.
          </p>
          <button type="button" class="button" onClick={replay("play")}>
            <Play size={14} /> Replay on the live inputs
          </button>
          <button type="button" class="button" onClick={replay("audition")}>
            <Play size={14} /> Replay with its own inputs
          </button>
          <CommandHelp group="take" keys={["play", "audition"]} />
          <p class="note">To render it, on the server:</p>
          <code class="take-command">{take.render}</code>
        </>
      )}
    </li>
  );
}
