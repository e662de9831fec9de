import { useSignal } from "@preact/signals";
import { UserRoundX } from "lucide-preact";
import type { VNode } from "preact";
import { useRef } from "preact/hooks";
import { Dialog } from "../controls/dialog";
import type { Terms } from "../state/grant";
import { amend, revoke } from "./actions";
import { closeDialog, type Grant } from "./roster";
import { TermsForm } from "./terms-form";

/** A link cannot be brought back, so revoking one asks first. An OSC sender has Undo instead. */
function Revoke({ grant }: { grant: Grant }): VNode {
  const isAsking = useSignal(false);
  function toggle(): void {
    isAsking.value = !isAsking.value;
  }
  if (!isAsking.value) {
    return (
      <button
        type="button"
        class="button remove"
        onClick={grant.kind === "osc" ? () => revoke(grant) : toggle}
      >
        <UserRoundX size={16} /> Revoke
      </button>
    );
  }
  return (
    <>
      <p class="note problem" role="alert">
        The link stops working at once, and for good.
      </p>
      <div class="button-row">
        <button type="button" class="button" onClick={toggle}>
          Keep it
        </button>
        <button type="button" class="button danger" onClick={() => revoke(grant)}>
          Revoke the link
        </button>
      </div>
    </>
  );
}

/** Each change takes effect as it is made. */
export function GrantDialog({ grant }: { grant: Grant }): VNode {
  // Shown until the server has answered, so that a quick second tap builds on the first.
  const unanswered = useSignal<Partial<Terms>>({});
  const waiting = useRef(0);

  async function change(terms: Partial<Terms>): Promise<void> {
    unanswered.value = { ...unanswered.value, ...terms };
    waiting.current += 1;
    await amend(grant.id, terms);
    waiting.current -= 1;
    if (waiting.current === 0) unanswered.value = {};
  }

  const title = grant.kind === "osc" ? `OSC from ${grant.ip}` : "Invitation";
  return (
    <Dialog title={title} onClose={closeDialog}>
      <TermsForm terms={{ ...grant, ...unanswered.value }} onChange={change} />
      <Revoke grant={grant} />
    </Dialog>
  );
}
