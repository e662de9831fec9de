import { computed, type ReadonlySignal, signal } from "@preact/signals";
import type { Group } from "../protocol/schema";
import type { Show, Source, Speaker, Status } from "../protocol/show.generated";
import { positionViews } from "../protocol/space";
import { keysOf, numbersIn, valueAt, withValue } from "../protocol/tree";

export const schema = signal<Group | undefined>(undefined);

/** The show as the server last described it; empty before the first connection. */
export const show = signal<Partial<Show>>({});
export const status = signal<Partial<Status>>({});

/** Values that this page has set and the server has not yet answered for, by address. */
export const unconfirmed = signal<ReadonlyMap<string, unknown>>(new Map());

export function applyChanges(values: Record<string, unknown>): void {
  let nextShow: unknown = show.value;
  let nextStatus: unknown = status.value;
  for (const [address, value] of Object.entries(values)) {
    const keys = keysOf(address);
    if (keys[0] === "status") nextStatus = withValue(nextStatus, keys.slice(1), value);
    else nextShow = withValue(nextShow, keys, value);
  }
  show.value = nextShow as Show;
  status.value = nextStatus as Status;
}

const watched = new Map<string, ReadonlySignal<unknown>>();

/**
 * The value to show for an address. A component that reads it is drawn again only when that value
 * changes. Our own unanswered value comes first, so the echo of an earlier move never shows.
 */
export function read<Value>(address: string): Value | undefined {
  let value = watched.get(address);
  if (!value) {
    const keys = keysOf(address);
    const view = positionViews.get(keys.at(-1) ?? "");
    const viewKeys = view && [...keys.slice(0, -1), ...view];
    value = computed(
      () =>
        unconfirmed.value.get(address) ??
        valueAt(show.value, keys) ??
        (viewKeys && valueAt(show.value, viewKeys)),
    );
    watched.set(address, value);
  }
  return value.value as Value | undefined;
}

type Collection = "source" | "speaker" | "group" | "modulator";

/** Changes only when members come or go, not each time one of them moves. */
function memberNumbers(collection: Collection): ReadonlySignal<number[]> {
  const listed = computed(() => JSON.stringify(numbersIn(show.value[collection])));
  return computed(() => JSON.parse(listed.value));
}

export const sourceNumbers = memberNumbers("source");
export const speakerNumbers = memberNumbers("speaker");
export const groupNumbers = memberNumbers("group");
export const modulatorNumbers = memberNumbers("modulator");

export function findSource(number: number): Source | undefined {
  return show.value.source?.[number];
}

export function findSpeaker(number: number): Speaker | undefined {
  return show.value.speaker?.[number];
}

export function sourceName(number: number): string {
  return read<string>(`/source/${number}/name`) || `Source ${number}`;
}

export function groupName(number: number): string {
  return read<string>(`/group/${number}/name`) || `Group ${number}`;
}

/** Metres. */
export function rigRadius(): number {
  return read<number>("/rig/radius") ?? 1;
}
