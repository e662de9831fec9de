import { useSignal } from "@preact/signals";
import { QrCode } from "lucide-preact";
import type { VNode } from "preact";
import { Dialog } from "../controls/dialog";
import { call } from "../state/connection";
import type { Terms } from "../state/grant";
import { failureInWords } from "../state/notices";
import { sourceNumbers } from "../state/show";
import { closeDialog, type Grant, opened, refreshRoster } from "./roster";
import { TermsForm } from "./terms-form";

function mistakeIn({ name, role, sources }: Terms): string {
  if (name.trim() === "") return "Give a name: the others see it on whatever this person holds.";
  const playsNothing = role === "performer" && sources !== "all" && sources.length === 0;
  return playsNothing && sourceNumbers.value.length > 0 ? "Choose a source for them to play." : "";
}

export function InviteDialog(): VNode {
  const terms = useSignal<Terms>({ name: "", role: "performer", sources: [], cap: 0 });
  const problem = useSignal("");
  const isSending = useSignal(false);

  async function invite(): Promise<void> {
    problem.value = mistakeIn(terms.value);
    if (problem.value) return;
    isSending.value = true;
    try {
      const { id } = (await call("invite", terms.value)) as Grant;
      await refreshRoster();
      opened.value = { kind: "code", id };
    } catch (error) {
      problem.value = failureInWords(error);
      isSending.value = false;
    }
  }

  return (
    <Dialog title="Invite somebody" onClose={closeDialog}>
      <TermsForm
        terms={terms.value}
        onChange={(change) => {
          terms.value = { ...terms.value, ...change };
        }}
      />
      {problem.value && (
        <p class="note problem" role="alert">
          {problem.value}
        </p>
      )}
      <button type="button" class="button primary" disabled={isSending.value} onClick={invite}>
        <QrCode size={18} /> Show the invitation
      </button>
    </Dialog>
  );
}
