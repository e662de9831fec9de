import { signal } from "@preact/signals";
import { Hand } from "lucide-preact";
import type { VNode } from "preact";
import { type Claim, claimSource, releaseClaim, stands } from "../state/claims";
import { heldByOther } from "../state/holds";
import { isEngineer } from "../state/rights";

/** The holds that last with no finger down, until Let go. */
const takenOver = signal<readonly Claim[]>([]);

function takeOver(source: number): void {
  takenOver.value = [...takenOver.value.filter(stands), claimSource(source, false)];
}

function keptClaim(source: number): Claim | undefined {
  return takenOver.value.find((claim) => claim.source === source && stands(claim));
}

export function Holder({ name }: { name: string }): VNode {
  return (
    <span class="holder">
      <Hand size={12} aria-label="Held by" /> <bdi>{name}</bdi>
    </span>
  );
}

/** For the engineer, Take over or Let go, as the source's hold calls for. */
export function HoldButton({ number }: { number: number }): VNode | null {
  const kept = keptClaim(number);
  if (!isEngineer() || (!kept && heldByOther(number) === undefined)) return null;
  return (
    <button
      type="button"
      class="button"
      onClick={() => (kept ? releaseClaim(kept) : takeOver(number))}
    >
      {kept ? "Let go" : "Take over"}
    </button>
  );
}

/** Who else holds a source, or that this page has taken it over. */
export function HoldNote({ number }: { number: number }): VNode | null {
  const holder = heldByOther(number);
  if (holder === undefined && !keptClaim(number)) return null;
  return (
    <div class="hold-note">
      <Hand size={16} />
      <p role="status">
        {holder === undefined ? (
          "You have taken it over."
        ) : (
          <>
            <bdi>{holder}</bdi> holds it.
          </>
        )}
      </p>
      <HoldButton number={number} />
    </div>
  );
}
