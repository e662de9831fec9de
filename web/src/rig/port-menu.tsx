import { signal } from "@preact/signals";
import type { VNode } from "preact";
import { useEffect } from "preact/hooks";
import { Menu } from "../controls/choice";
import { type ControlProps, Explained } from "../controls/control";
import { keysOf } from "../protocol/tree";
import { call } from "../state/connection";
import { keepFetching } from "../state/polling";
import { read } from "../state/show";
import { editUndoably } from "../state/undo";

const pollInterval = 2000; // ms

/** The JACK ports that an output can feed. */
const sinks = signal<readonly string[]>([]);

async function fetchSinks(): Promise<void> {
  const found = ((await call("ports")) as { sinks: string[] }).sinks;
  if (found.join("\n") !== sinks.peek().join("\n")) sinks.value = found;
}

/** For a speaker's `connect`. */
export function PortMenu({ address, parameter }: ControlProps): VNode {
  useEffect(() => keepFetching(fetchSinks, pollInterval), []);
  const number = keysOf(address)[1];
  const port = read<string>(address) ?? "";
  const wording = (choice: string): string =>
    choice === "auto" ? `Playback port ${number}` : choice || "Nothing";
  return (
    <Explained address={address} parameter={parameter}>
      <Menu
        label="Port"
        choices={[...new Set(["auto", "", ...sinks.value, port])]}
        value={port}
        wording={wording}
        onChange={(value) =>
          editUndoably([{ address, value }], `Patched speaker ${number} to ${wording(value)}`)
        }
      />
    </Explained>
  );
}
