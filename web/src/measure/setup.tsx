import type { Signal } from "@preact/signals";
import { Mic } from "lucide-preact";
import type { VNode } from "preact";
import { Menu } from "../controls/choice";
import type { Range } from "../controls/scale";
import { Slider } from "../controls/slider";
import { offeredPorts, useJackPorts } from "../mixer/feed";
import { tryEdit } from "../state/edits";
import { selectedSpeaker } from "../state/selection";
import { read, schema, status } from "../state/show";
import { editUndoably } from "../state/undo";
import { chosenInput, input, isMeasuring, level, run, seconds, startRun, wait } from "./state";

interface SettingProps {
  label: string;
  setting: Signal<number>;
  unit: string;
  least: number;
  most: number;
}

function Setting({ label, setting, unit, least, most }: SettingProps): VNode {
  const range: Range = {
    key: label,
    type: "number",
    unit,
    minimum: least,
    maximum: most,
    scale: unit === "s" ? "logarithmic" : "linear",
    wraps: false,
  };
  function change(value: number): void {
    setting.value = Math.min(Math.max(value, least), most);
  }
  return <Slider label={label} range={range} value={setting.value} onChange={change} />;
}

function Microphone(): VNode {
  useJackPorts();
  const number = input.value;
  const feed = read<string>(`/input/${number}/connect`) ?? "";
  const count = schema.value?.groups.input?.most ?? 0;
  return (
    <>
      <Menu
        label="Microphone"
        choices={Array.from({ length: count }, (_, index) => String(index + 1))}
        value={String(number)}
        wording={(choice) => `in_${choice}`}
        onChange={(choice) => {
          chosenInput.value = Number(choice);
        }}
      />
      <Menu
        label="Fed from"
        choices={[...new Set(["", "auto", ...offeredPorts.value, feed])]}
        value={feed}
        wording={(port) => (port === "auto" ? `Capture port ${number}` : port || "None")}
        onChange={(connect) =>
          editUndoably(
            [{ address: `/input/${number}`, value: { connect } }],
            `Fed in_${number} from ${connect || "nothing"}`,
          )
        }
      />
    </>
  );
}

function Progress(): VNode {
  const { progress, sweeping } = run.value;
  return (
    <div class="run-row">
      <div class="field run-progress">
        <progress value={progress} aria-label="Measuring" />
        <span class="field-label">Speaker {sweeping}</span>
        <span class="field-value">{Math.round(100 * progress)} %</span>
      </div>
      <button
        type="button"
        class="button"
        onClick={() => tryEdit([{ address: "/measure/cancel", value: 1 }])}
      >
        Cancel
      </button>
    </div>
  );
}

function Start(): VNode {
  const [speaker, disabled] = [selectedSpeaker.value, !status.value.jack];
  return (
    <div class="run-row">
      <button type="button" class="button primary" disabled={disabled} onClick={() => startRun()}>
        <Mic size={17} /> Measure all
      </button>
      {speaker !== undefined && (
        <button
          type="button"
          class="button"
          disabled={disabled}
          onClick={() => startRun(`speakers=${speaker}`)}
        >
          Only {speaker}
        </button>
      )}
    </div>
  );
}

export function Setup(): VNode {
  return (
    <>
      <div class="stack measure-settings" inert={isMeasuring.value}>
        <Microphone />
        <Setting label="Sweep level" setting={level} unit="dB" least={-60} most={-6} />
        <div class="measure-pair">
          <Setting label="Length" setting={seconds} unit="s" least={0.25} most={10} />
          <Setting label="Wait" setting={wait} unit="s" least={0.15} most={5} />
        </div>
      </div>
      {isMeasuring.value ? <Progress /> : <Start />}
    </>
  );
}
