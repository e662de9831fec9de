// The server knows one hold for each source. Here several fingers, and Take over, share it.

import { effect, signal } from "@preact/signals";
import { Refusal } from "../protocol/rpc";
import { call, link } from "./connection";
import { grant } from "./grant";
import { holds } from "./holds";
import { notify, reportFailure } from "./notices";
import { isGranted } from "./rights";
import { sourceName } from "./show";

export interface Claim {
  source: number;
  /** Whether the source's motion waits meanwhile. */
  pauses: boolean;
  /** Gives whether the server agreed. */
  granted: Promise<boolean>;
}

const claims = signal<readonly Claim[]>([]);

/** False once it has been released, refused or taken over. */
export function stands(claim: Claim): boolean {
  return claims.value.includes(claim);
}

function claimsOn(source: number): Claim[] {
  return claims.peek().filter((each) => each.source === source);
}

function isPausing(source: number): boolean {
  return claimsOn(source).some(({ pauses }) => pauses);
}

function forget(source: number): void {
  claims.value = claims.peek().filter((each) => each.source !== source);
}

async function askToHold(source: number, pause: boolean): Promise<boolean> {
  try {
    await call("hold", { source, pause });
    return true;
  } catch (error) {
    forget(source);
    if (error instanceof Refusal) reportFailure(error);
    return false;
  }
}

export function claimSource(source: number, pauses: boolean): Claim {
  const claim = { source, pauses, granted: askToHold(source, pauses || isPausing(source)) };
  claims.value = [...claims.peek(), claim];
  return claim;
}

export function releaseClaim(claim: Claim): void {
  if (!stands(claim)) return;
  const { source } = claim;
  claims.value = claims.peek().filter((each) => each !== claim);
  // If this fails the socket has closed, and that ends its holds too.
  if (claimsOn(source).length === 0) call("release", { source }).catch(() => undefined);
  else if (claim.pauses && !isPausing(source)) askToHold(source, false);
}

// The server ends a hold with its connection, or with the grant.
effect(() => {
  const mayHold = link.value === "live" && grant.value.role !== "viewer";
  claims.value = claims.peek().filter(({ source }) => mayHold && isGranted(source));
});

// A hold that was this page's and is now another's has been taken over.
let before = holds.peek();
holds.subscribe((now) => {
  const { id } = grant.peek();
  for (const { source } of claims.peek()) {
    const holder = now[source];
    if (before[source]?.id !== id || !holder || holder.id === id) continue;
    forget(source);
    notify({ tone: "problem", text: `${holder.name} has taken over ${sourceName(source)}.` });
  }
  before = now;
});
