import { signal } from "@preact/signals";
import type { Role } from "../protocol/schema";

/** What the server lets this device do. */
export interface Grant {
  role: Role;
}

/** The least, until the server has said otherwise. */
export const grant = signal<Grant>({ role: "viewer" });

/** Each may do all that those before it may. */
export const roles: readonly Role[] = ["viewer", "performer", "engineer"];

export function hasRole(least: Role): boolean {
  return roles.indexOf(grant.value.role) >= roles.indexOf(least);
}
