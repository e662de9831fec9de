import { computed, effect, signal } from "@preact/signals";
import type { Role } from "../protocol/schema";
import { call, link, onNotification } from "../state/connection";
import type { Terms } from "../state/grant";
import { isEngineer } from "../state/rights";

/** What the `people` method gives; docs/access.md has the meanings. */
export interface Grant extends Terms {
  id: string;
  kind: "invitation" | "osc";
  ip: string;
  connected: boolean;
  withdrawn: { source: number; name: string }[];
}

export interface Asker {
  ip: string;
  packets: number;
  address: string;
  /** Seconds. */
  ago: number;
}

export interface Connection {
  id: string;
  kind: "web" | "osc";
  name: string;
  role: Role;
  ip: string;
  grant: string;
}

interface Roster {
  grants: Grant[];
  asking: Asker[];
  connected: Connection[];
  open: boolean;
}

const nobody: Roster = { grants: [], asking: [], connected: [], open: false };

/** Kept up to date on every page, so that the engineer always learns who is asking to join. */
export const roster = signal<Roster>(nobody);

export const askingCount = computed(() => roster.value.asking.length);

/** The dialog that is open on the People page. */
export const opened = signal<{ kind: "new" } | { kind: "terms" | "code"; id: string } | undefined>(
  undefined,
);

export function closeDialog(): void {
  opened.value = undefined;
}

export async function refreshRoster(): Promise<void> {
  roster.value = (await call("people", { watch: true })) as Roster;
}

export function followRoster(): void {
  const isWatching = computed(() => link.value === "live" && isEngineer());
  onNotification("people", (params) => {
    roster.value = params as Roster;
  });
  effect(() => {
    // A failure means that the link or the role has just gone, and this runs again for either.
    if (isWatching.value) refreshRoster().catch(() => undefined);
    else if (!isEngineer()) roster.value = nobody;
  });
}
