import { signal } from "@preact/signals";
import type { VNode } from "preact";
import { useEffect } from "preact/hooks";
import { call } from "../state/connection";
import { keepFetching } from "../state/polling";
import { read } from "../state/show";
import { editUndoably } from "../state/undo";

const pollInterval = 2000; // ms

/** The JACK ports that can feed an input. */
export const offeredPorts = signal<readonly string[]>([]);

export function useJackPorts(): void {
  useEffect(
    () =>
      keepFetching(async () => {
        const { sources } = (await call("ports")) as { sources: string[] };
        if (sources.join("\n") !== offeredPorts.peek().join("\n")) offeredPorts.value = sources;
      }, pollInterval),
    [],
  );
}

/** The heading of in_N's column, which is also the menu of what feeds it. */
export function Feed({ column }: { column: number }): VNode {
  const address = `/input/${column}`;
  const feed = read<string>(`${address}/connect`) ?? "";
  const wordings = new Map([
    ["", "None"],
    ["auto", `Capture port ${column}`],
  ]);
  function choose(connect: string): void {
    editUndoably(
      [{ address, value: { connect } }],
      `Fed in_${column} from ${connect || "nothing"}`,
    );
  }
  return (
    <span class="matrix-heading menu feed" data-fed={feed !== ""}>
      in_{column}
      <small>{feed.slice(feed.indexOf(":") + 1) || "Connect…"}</small>
      <select
        aria-label={`What feeds in_${column}`}
        value={feed}
        onChange={({ currentTarget }) => {
          choose(currentTarget.value);
          // The choice may be refused; only the show moves the menu.
          currentTarget.value = feed;
        }}
      >
        {[...new Set([...wordings.keys(), ...offeredPorts.value, feed])].map((port) => (
          <option key={port} value={port}>
            {wordings.get(port) ?? port}
          </option>
        ))}
      </select>
    </span>
  );
}
