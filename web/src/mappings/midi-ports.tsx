import type { VNode } from "preact";
import { Readout } from "../controls/fields";
import { useReading } from "../controls/reading";
import { setValue } from "../state/edits";
import { read } from "../state/show";

/** What feeds midi_in. A stored port that is away stays listed, so that it can be dropped. */
export function MidiPorts(): VNode {
  const feeds = read<string[]>("/midi/connect") ?? [];
  const ports = useReading<string[]>("/midi/ports") ?? [];
  const connected = useReading<string[]>("/midi/connected") ?? [];
  const last = useReading<string>("/midi/last");
  function noteOn(port: string): string {
    if (connected.includes(port)) return "connected";
    return port === "auto" || ports.includes(port) ? "" : "not there";
  }
  function toggle(port: string): void {
    const others = feeds.filter((feed) => feed !== port);
    setValue("/midi/connect", feeds.includes(port) ? others : [...others, port]);
  }
  return (
    <div class="stack midi-ports">
      <h3 class="mapping-heading">MIDI in</h3>
      {[...new Set(["auto", ...ports, ...feeds])].filter(Boolean).map((port) => (
        <button
          key={port}
          type="button"
          class="field"
          role="switch"
          aria-checked={feeds.includes(port)}
          onClick={() => toggle(port)}
        >
          <span class="field-label">{port === "auto" ? "All hardware ports" : port}</span>
          <small>{noteOn(port)}</small>
          <span class="switch" />
        </button>
      ))}
      <Readout label="Last heard" text={last || "Nothing yet"} />
    </div>
  );
}
