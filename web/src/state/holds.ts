import { signal } from "@preact/signals";
import { grant } from "./grant";

export interface Holder {
  /** Of the connection. */
  id: string;
  name: string;
  /** False for one who is only moving the source, and has not asked to hold it. */
  explicit: boolean;
}

/** By the source's number. */
export const holds = signal<Readonly<Record<number, Holder>>>({});

/** The holder's name, unless the source is free or this page holds it. */
export function heldByOther(source: number): string | undefined {
  const holder = holds.value[source];
  return holder && holder.id !== grant.value.id ? holder.name : undefined;
}
