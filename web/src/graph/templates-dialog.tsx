import { useSignal } from "@preact/signals";
import { Trash2 } from "lucide-preact";
import type { VNode } from "preact";
import { Dialog } from "../controls/dialog";
import { IconButton } from "../controls/icon-button";
import { readyMadeTemplates, savedTemplates } from "../controls/template-menu";
import { countOf, labelFor } from "../controls/wording";
import type { Change } from "../protocol/tree";
import { chooseTemplate } from "../state/actions";
import { edit } from "../state/edits";
import { newGesture } from "../state/gestures";
import { failureInWords } from "../state/notices";
import { read } from "../state/show";
import { announceStep, editUndoably } from "../state/undo";
import { fit } from "./camera";
import { nodesOf, templatesOpen } from "./choices";

/** Anything else could be read as a pattern, or as more than one part of an address. */
const legalName = /^[\p{L}\p{N}_-]+$/u;

function close(): void {
  templatesOpen.value = false;
}

/** The changes that make a template exactly this, or remove it. Setting alone would merge. */
function replacement(name: string, template: object | undefined): Change[] {
  const address = `/template/${name}`;
  return [
    ...(read(address) ? [{ address: "/delete", value: address }] : []),
    ...(template ? [{ address, value: template }] : []),
  ];
}

function remove(name: string): void {
  editUndoably(replacement(name, undefined), `Deleted the template ${name}`);
}

function SaveForm({ source }: { source: number }): VNode {
  const typed = useSignal("");
  const problem = useSignal("");
  const isAsking = useSignal(false);
  const name = typed.value.trim();

  async function save(event: Event): Promise<void> {
    event.preventDefault();
    if (!legalName.test(name)) {
      problem.value = "Give it a name of letters, digits, - or _, with no spaces.";
      return;
    }
    const old = read<{ note: string }>(`/template/${name}`);
    isAsking.value = old !== undefined && !isAsking.value;
    if (isAsking.value) return;
    const note = newGesture(`Saved the template ${name}`);
    try {
      await edit(replacement(name, { note: old?.note, node: nodesOf(source) }), note);
    } catch (error) {
      problem.value = failureInWords(error);
      return;
    }
    announceStep(note);
    close();
  }

  return (
    <form class="stack" onSubmit={save}>
      <div class="graph-row">
        <label class="field text-field">
          <span class="field-label">Save as</span>
          <input
            class="text-entry"
            aria-label="Template name"
            placeholder="name"
            maxLength={32}
            autocomplete="off"
            autocapitalize="off"
            value={typed.value}
            onInput={({ currentTarget }) => {
              typed.value = currentTarget.value;
              problem.value = "";
              isAsking.value = false;
            }}
          />
        </label>
        <button type="submit" class="button primary">
          {isAsking.value ? "Replace" : "Save"}
        </button>
      </div>
      {(problem.value || isAsking.value) && (
        <p class="note problem" role="alert">
          {problem.value || `There is already a template called ${name}. Replace it?`}
        </p>
      )}
    </form>
  );
}

export function TemplatesDialog({ source }: { source: number }): VNode {
  function apply(name: string): void {
    close();
    fit();
    chooseTemplate(source, name);
  }
  return (
    <Dialog title="Templates" onClose={close}>
      <SaveForm source={source} />
      <p class="note">Choosing one replaces this source's graph. Undo brings it back.</p>
      <div class="button-pair">
        {readyMadeTemplates().map((name) => (
          <button key={name} type="button" class="button" onClick={() => apply(name)}>
            {labelFor(name)}
          </button>
        ))}
      </div>
      {Object.entries(savedTemplates()).map(([name, { node, note }]) => (
        <div key={name} class="graph-row">
          <button type="button" class="button saved" onClick={() => apply(name)}>
            {name} <small>{note || countOf(Object.keys(node).length, "node")}</small>
          </button>
          <IconButton label={`Delete ${name}`} icon={Trash2} onClick={() => remove(name)} />
        </div>
      ))}
    </Dialog>
  );
}
