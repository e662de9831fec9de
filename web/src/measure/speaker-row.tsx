import { signal } from "@preact/signals";
import { Check } from "lucide-preact";
import type { VNode } from "preact";
import { Readout } from "../controls/fields";
import { select } from "../state/selection";
import { read, status } from "../state/show";
import { ResponseChart } from "./response-chart";
import {
  type Band,
  type Heard,
  hertzText,
  isHeard,
  proposalsFor,
  type Row,
  signed,
  type Tuning,
} from "./result";
import { isMeasuring, leftOut, startRun, toggled } from "./state";

const opened = signal<number | undefined>(undefined);

const faults = {
  silent: ["Silent", "Nothing was heard. Check its patch, its amplifier and its cable."],
  clipped: [
    "Clipped",
    "The input clipped. Lower the sweep level, or the microphone's gain and measure all.",
  ],
  noisy: ["Noisy", "Its sweeps did not agree. Quieten the room, or raise the level or the length."],
  changed: ["Changed", "It is muted or disabled, or its kind, patch or pass filters have changed."],
};

function bandName({ shape, frequency, q }: Band): string {
  const at = hertzText(frequency);
  return { peak: `${at}, Q ${q}`, low_shelf: `Below ${at}`, high_shelf: `Above ${at}` }[shape];
}

function Details({ row }: { row: Heard }): VNode {
  const change = (label: string, wording: (tuning: Tuning) => string): VNode => (
    <Readout label={label} text={[...new Set([row.before, row.after].map(wording))].join(" → ")} />
  );
  return (
    <>
      <ResponseChart row={row} />
      {change("Delay", ({ delay }) => `${delay.toFixed(2)} ms`)}
      {change("Gain", ({ gain }) => `${signed(gain)} dB`)}
      {change("Invert", ({ invert }) => (invert ? "on" : "off"))}
      {change("Response error", ({ error }) => `${error.toFixed(1)} dB`)}
      {row.after.bands.map((band, index) => (
        <Readout key={index} label={bandName(band)} text={`${signed(band.gain)} dB`} />
      ))}
      <Readout label="Range" text={row.range.map(hertzText).join(" to ")} />
      <Readout label="Above the noise" text={`${row.clearance} dB`} />
      {row.weak && <p class="note">It is too weak for a trim. Check its amplifier.</p>}
    </>
  );
}

export function SpeakerRow({ row }: { row: Row }): VNode {
  const number = row.speaker;
  const isOpen = opened.value === number;
  const isChosen = isHeard(row) && !leftOut.value.includes(number);
  const flag = isHeard(row)
    ? (row.finding === "reversed" && "Reversed") || (row.weak && "Weak")
    : faults[row.finding][0];
  function open(): void {
    opened.value = isOpen ? undefined : number;
    select({ kind: "speaker", number });
  }
  return (
    <li class="measure-row" data-finding={row.finding}>
      <button
        type="button"
        class="button icon-button"
        aria-label={`Include speaker ${number}`}
        aria-pressed={isChosen}
        disabled={!isHeard(row)}
        onClick={() => {
          leftOut.value = toggled(leftOut.value, number);
        }}
      >
        {isChosen && <Check size={18} />}
      </button>
      <button type="button" class="measure-summary" aria-expanded={isOpen} onClick={open}>
        <strong>
          {number} · {read<string>(`/speaker/${number}/name`) || "Speaker"}
        </strong>
        {flag && <em>{flag}</em>}
        {isHeard(row) && <small>{proposalsFor(row).join(" · ") || "Nothing to change"}</small>}
      </button>
      {isOpen && (
        <div class="measure-details">
          {isHeard(row) ? <Details row={row} /> : <p class="note">{faults[row.finding][1]}</p>}
          <button
            type="button"
            class="button"
            disabled={isMeasuring.value || !status.value.jack}
            onClick={() => startRun(`speakers=${number}`, "keep")}
          >
            Measure {number} again
          </button>
        </div>
      )}
    </li>
  );
}
