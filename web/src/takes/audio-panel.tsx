import { signal } from "@preact/signals";
import type { VNode } from "preact";
import { Readout } from "../controls/fields";
import { useReading } from "../controls/reading";
import { labelFor } from "../controls/wording";
import { tryEdit } from "../state/edits";
import { read } from "../state/show";
import { recall, remember } from "../state/storage";
import { CommandHelp } from "./command-help";
import { Deck } from "./deck";
import type { RecordReadings } from "./readings";

const buses = ["inputs", "outputs", "headphones"];
const chosen = signal<string[]>((recall("recorded-buses") ?? "inputs outputs").split(" "));

function toggleBus(bus: string): void {
  chosen.value = buses.filter((each) => chosen.value.includes(each) !== (each === bus));
  remember("recorded-buses", chosen.value.join(" "));
}

function roomInWords({ free, left }: RecordReadings): string {
  const room = `${free.toFixed(free < 10 ? 2 : 0)} GB`;
  if (left === 0) return room;
  const minutes = Math.floor(left / 60);
  return `${room} · ${minutes < 120 ? `${minutes} min` : `${Math.floor(minutes / 60)} h`}`;
}

export function AudioPanel(): VNode {
  const readings = useReading<RecordReadings>("/record");
  const offered = (bus: string): boolean =>
    bus !== "headphones" || read<string>("/headphones/mode") !== "off";
  const wanted = buses.filter((bus) => chosen.value.includes(bus) && offered(bus));
  return (
    <section class="section takes" aria-label="Recording">
      <header>
        <h3>Recording</h3>
      </header>
      <div class="stack">
        {!readings?.recording && (
          <fieldset class="field segments bare" aria-label="What to record">
            {buses.filter(offered).map((bus) => (
              <button
                key={bus}
                type="button"
                aria-pressed={wanted.includes(bus)}
                onClick={() => toggleBus(bus)}
              >
                {labelFor(bus)}
              </button>
            ))}
          </fieldset>
        )}
        <Deck
          noun="audio"
          readings={readings}
          disabled={wanted.length === 0}
          onStart={() => tryEdit([{ address: "/record/start", value: wanted.join(" ") }])}
          onStop={() => tryEdit([{ address: "/record/stop", value: 1 }])}
        />
        <CommandHelp group="record" keys={["start", "stop"]} />
        {readings?.name && <Readout label="Folder" text={`recordings/${readings.name}`} />}
        {readings && <Readout label="Room on the disk" text={roomInWords(readings)} />}
      </div>
    </section>
  );
}
