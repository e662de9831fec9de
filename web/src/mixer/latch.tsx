import type { VNode } from "preact";
import { labelFor } from "../controls/wording";
import { toggle } from "../state/actions";
import { read } from "../state/show";

interface Props {
  kind: "mute" | "solo";
  /** Of the source, stem or speaker. */
  address: string;
  title: string;
}

/** A mute or solo button; nothing for a thing that has no such key. */
export function Latch({ kind, address, title }: Props): VNode | null {
  const isOn = read<boolean>(`${address}/${kind}`);
  if (isOn === undefined) return null;
  return (
    <button
      type="button"
      class={`button latch ${kind}`}
      aria-label={`${labelFor(kind)} ${title}`}
      aria-pressed={isOn}
      onClick={() => toggle(`${address}/${kind}`)}
    >
      {kind === "mute" ? "M" : "S"}
    </button>
  );
}
