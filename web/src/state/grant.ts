import { signal } from "@preact/signals";
import type { Role } from "../protocol/schema";

/** What somebody may do. */
export interface Terms {
  name: string;
  role: Role;
  /** Those that a performer plays. */
  sources: "all" | number[];
  /** A performer's highest level in dB, if they have one. */
  cap: number | null;
}

/** This device, as the server sees it. `id` is its connection's. */
export interface You extends Terms {
  id: string;
}

/** The least, until the server has said otherwise. */
export const grant = signal<You>({ id: "", name: "", role: "viewer", sources: [], cap: null });

/** Each may do all that those before it may. */
export const roles: readonly Role[] = ["viewer", "performer", "engineer"];

export function hasRole(least: Role): boolean {
  return roles.indexOf(grant.value.role) >= roles.indexOf(least);
}
