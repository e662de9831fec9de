// What this device may change. The server enforces the same rules; here they keep the page from
// offering what would only be refused.

import { computed } from "@preact/signals";
import { parameterAt } from "../modulators/aims";
import type { Parameter } from "../protocol/schema";
import { keysOf } from "../protocol/tree";
import { grant, hasRole } from "./grant";
import { sourceNumbers } from "./show";

export function isEngineer(): boolean {
  return hasRole("engineer");
}

export function isGranted(source: number): boolean {
  const { role, sources } = grant.value;
  return role === "performer" ? sources === "all" || sources.includes(source) : role === "engineer";
}

/** A performer keeps to their own. A viewer plays none, and may look closely at any. */
export const selectableSources = computed<number[]>(() =>
  grant.value.role === "performer" ? sourceNumbers.value.filter(isGranted) : sourceNumbers.value,
);

export function maySet(address: string, parameter = parameterAt(address)): boolean {
  if (isEngineer()) return true;
  const [top, number] = keysOf(address);
  if (!parameter || !hasRole(parameter.role)) return false;
  if (top === "source") return isGranted(Number(number));
  // What all sources share, such as the listener's head, goes with a grant of them all.
  return top !== "template" && grant.value.sources === "all";
}

/** A measured value is for all to read; anything else shows only to those who may set it. */
export function isOffered(address: string, parameter: Parameter): boolean {
  return parameter.flow === "reading" || maySet(address, parameter);
}

/** In dB, if the address is a source's gain and this device is a performer with a cap. */
export function capOn(address: string): number | undefined {
  const { role, cap } = grant.value;
  const isLevel = /^\/source\/\d+\/gain$/.test(address);
  return role === "performer" && isLevel ? (cap ?? undefined) : undefined;
}
