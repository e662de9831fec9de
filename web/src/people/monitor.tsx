import { signal, useSignal } from "@preact/signals";
import { Eraser, Pause } from "lucide-preact";
import type { VNode } from "preact";
import { useEffect } from "preact/hooks";
import { IconButton } from "../controls/icon-button";
import { call } from "../state/connection";
import { reportFailure } from "../state/notices";
import { keepFetching } from "../state/polling";
import { SenderCard } from "./sender-card";
import { filtered, type Heard, type Sample } from "./traffic";
import { WhereToSend } from "./where-to-send";

const pollInterval = 250; // ms

/** Rates are taken over this many samples, about two seconds. */
const samplesKept = 8;

const filter = signal("");
const onlyProblems = signal(false);

async function takeSample(clear: boolean): Promise<Sample> {
  const { senders } = (await call("osc_monitor", { clear })) as { senders: Heard[] };
  return { time: performance.now(), senders };
}

export function Monitor(): VNode {
  const samples = useSignal<readonly Sample[]>([]);
  const isPaused = useSignal(false);

  useEffect(() => {
    if (isPaused.value) return undefined;
    return keepFetching(async () => {
      const sample = await takeSample(false);
      if (!isPaused.value) samples.value = [...samples.value, sample].slice(-samplesKept);
    }, pollInterval);
  }, [isPaused.value]);

  async function clear(): Promise<void> {
    samples.value = [await takeSample(true)];
  }

  const [earlier, latest] = [samples.value[0], samples.value.at(-1)];
  const shown = filtered(latest?.senders ?? [], filter.value, onlyProblems.value);
  return (
    <section class="monitor" aria-label="OSC monitor">
      <div class="monitor-tools">
        <input
          class="text-box"
          type="search"
          aria-label="Filter"
          placeholder="Filter"
          autocapitalize="off"
          spellcheck={false}
          value={filter.value}
          onInput={({ currentTarget }) => {
            filter.value = currentTarget.value;
          }}
        />
        <button
          type="button"
          class="button"
          aria-pressed={onlyProblems.value}
          onClick={() => {
            onlyProblems.value = !onlyProblems.value;
          }}
        >
          Problems
        </button>
        <IconButton
          label="Pause"
          icon={Pause}
          pressed={isPaused.value}
          onClick={() => {
            isPaused.value = !isPaused.value;
          }}
        />
        <IconButton label="Clear" icon={Eraser} onClick={() => clear().catch(reportFailure)} />
      </div>
      {isPaused.value && <p class="note warning">Paused. Messages still take effect.</p>}
      {earlier &&
        latest &&
        shown.map((sender) => (
          <SenderCard key={sender.ip} sender={sender} earlier={earlier} time={latest.time} />
        ))}
      {shown.length === 0 && Boolean(latest?.senders.length) && (
        <p class="note">{filter.value.trim() ? "No message matches." : "No problems."}</p>
      )}
      {latest && <WhereToSend isSilent={latest.senders.length === 0} />}
    </section>
  );
}
