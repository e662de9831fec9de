import { useSignal } from "@preact/signals";
import { Square } from "lucide-preact";
import type { VNode } from "preact";
import { useEffect } from "preact/hooks";
import { useReading } from "../controls/reading";
import { TextEntry } from "../controls/text-entry";
import { formatTime } from "../controls/wording";
import { call } from "../state/connection";
import { tryEdit } from "../state/edits";
import { keepFetching } from "../state/polling";
import { AudioPanel } from "./audio-panel";
import { CommandHelp } from "./command-help";
import { Deck } from "./deck";
import type { ListedTake, TakeReadings } from "./readings";
import { TakeRow } from "./take-row";

const listInterval = 2000; // ms

function stop(what: "record" | "play"): Promise<boolean> {
  return tryEdit([{ address: "/take/stop", value: what }]);
}

function Replay({ playing, position, length }: TakeReadings): VNode {
  return (
    <button type="button" class="button primary take-name" onClick={() => stop("play")}>
      <Square size={14} fill="currentColor" />
      <span>Stop replaying {playing}</span>
      <time>
        {formatTime(position)} / {formatTime(length)}
      </time>
    </button>
  );
}

function TakesPanel(): VNode {
  const readings = useReading<TakeReadings>("/take");
  const takes = useSignal<ListedTake[] | undefined>(undefined);
  const opened = useSignal<string | undefined>(undefined);
  const name = useSignal("");
  const recorded = readings?.recording ? readings.name : undefined;

  useEffect(
    () =>
      keepFetching(async () => {
        takes.value = (await call("takes")) as ListedTake[];
      }, listInterval),
    [recorded],
  );

  async function start(): Promise<void> {
    if (await tryEdit([{ address: "/take/record", value: name.value.trim() }])) name.value = "";
  }

  const listed = takes.value?.filter((take) => take.name !== recorded);
  return (
    <section class="section takes" aria-label="Takes">
      <header>
        <h3>Takes</h3>
      </header>
      <div class="stack">
        <div class="field">
          <span class="field-label">Name</span>
          {recorded === undefined ? (
            <TextEntry
              label="The next take's name"
              text={name.value}
              placeholder="The date and time"
              longest={60}
              onEnter={(text) => {
                name.value = text;
              }}
            />
          ) : (
            <span class="field-value">{recorded}</span>
          )}
        </div>
        <Deck noun="take" readings={readings} onStart={start} onStop={() => stop("record")} />
        <CommandHelp group="take" keys={["record", "stop"]} />
        {readings?.playing && <Replay {...readings} />}
        {listed?.length === 0 && (
          <p class="note">A take keeps everyone's moves and the inputs, to replay or render.</p>
        )}
        <ul class="stack take-list" aria-label="Recorded takes">
          {listed?.map((take) => (
            <TakeRow
              key={take.name}
              take={take}
              isOpen={opened.value === take.name}
              onToggle={() => {
                opened.value = opened.value === take.name ? undefined : take.name;
              }}
            />
          ))}
        </ul>
      </div>
    </section>
  );
}

export function TakesAndRecordings(): VNode {
  return (
    <>
      <AudioPanel />
      <TakesPanel />
    </>
  );
}
