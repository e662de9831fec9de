import type { Jack } from "./jack.ts";
import { Child, program } from "./programs.ts";
import { defer, type Scope } from "./scope.ts";

export interface MidiDevice {
  port: string;
  /** Each message is its bytes. They go in order, in JACK's next periods. */
  send(...messages: number[][]): void;
  unplug(): Promise<unknown>;
}

/** A JACK MIDI output. As "hardware", it is marked as a physical port. */
export async function plugInMidi(
  scope: Scope,
  jack: Jack,
  kind: "hardware" | "software",
): Promise<MidiDevice> {
  const name = `${kind}-${process.pid}`;
  const child = new Child(program("rotunda-midi-probe"), [name, kind], { env: jack.env });
  function unplug(): Promise<unknown> {
    child.process.stdin.end();
    return child.ended(5000);
  }
  defer(scope, unplug);
  await child.printed(/^ready\n/);
  return {
    port: `${name}:out`,
    send: (...messages) => {
      child.process.stdin.write(messages.map((bytes) => `${bytes.join(" ")}\n`).join(""));
    },
    unplug,
  };
}
