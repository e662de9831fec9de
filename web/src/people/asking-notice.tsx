import { signal } from "@preact/signals";
import { X } from "lucide-preact";
import type { VNode } from "preact";
import { IconButton } from "../controls/icon-button";
import { link } from "../state/connection";
import { pageTitle } from "../state/interface";
import { admit } from "./actions";
import { roster } from "./roster";

/** Addresses whose notice was put away. They still wait on the People page. */
const putAway = signal<readonly string[]>([]);

/** Apart from the toast, so that Admit never comes under a finger that was going for Undo. */
export function AskingNotice(): VNode | null {
  const waiting = roster.value.asking
    .map(({ ip }) => ip)
    .filter((ip) => !putAway.value.includes(ip));
  const [ip] = waiting;
  if (ip === undefined || pageTitle.value === "People" || link.value !== "live") return null;
  return (
    <div class="asking-notice" key={ip}>
      <p role="status">
        <strong>{ip}</strong> asks to join by OSC
      </p>
      <button type="button" class="button primary" onClick={() => admit(ip)}>
        Admit
      </button>
      <IconButton
        label="Later"
        icon={X}
        onClick={() => {
          putAway.value = [...putAway.value, ...waiting];
        }}
      />
    </div>
  );
}
