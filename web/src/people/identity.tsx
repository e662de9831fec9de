import { signal } from "@preact/signals";
import { UserRound } from "lucide-preact";
import type { VNode } from "preact";
import { Dialog } from "../controls/dialog";
import { connect, onNotification } from "../state/connection";
import { grant, type You } from "../state/grant";
import { notify } from "../state/notices";
import { remember } from "../state/storage";
import { roleHelp, termsInWords } from "./wording";

const isExplaining = signal(false);

function toggle(): void {
  isExplaining.value = !isExplaining.value;
}

function leave(): void {
  isExplaining.value = false;
  remember("token", "");
  connect();
}

/** Takes in each change of this device's grant, and says what it now is. */
export function followGrant(): void {
  onNotification("you", (params) => {
    const [before, now] = [grant.value, params as You];
    const terms = ({ role, sources, cap }: You): string => JSON.stringify([role, sources, cap]);
    grant.value = now;
    if (before.id !== now.id || terms(before) === terms(now)) return;
    const action = { label: "Details", run: toggle };
    const text = `Your part has changed. You are now: ${termsInWords(now)}`;
    notify({ tone: "done", text, ...(now.role !== "engineer" && { action }) });
  });
}

/** Who a guest is here, in the place of the engineer's buttons. */
export function Identity(): VNode {
  const you = grant.value;
  return (
    <>
      <button type="button" class="button identity" aria-haspopup="dialog" onClick={toggle}>
        <UserRound size={18} />
        <span class="person-text">
          <strong>{you.name}</strong> <small>{termsInWords(you)}</small>
        </span>
      </button>
      {isExplaining.value && (
        <Dialog title={you.name} onClose={toggle}>
          <p>{termsInWords(you)}</p>
          <p class="note">
            {roleHelp[you.role]} For more, ask the engineer: a change shows here at once.
          </p>
          <button type="button" class="button remove" onClick={leave}>
            Forget this invitation
          </button>
        </Dialog>
      )}
    </>
  );
}
