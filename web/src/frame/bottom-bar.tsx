import { Save, SlidersHorizontal } from "lucide-preact";
import type { VNode } from "preact";
import { Field } from "../controls/control";
import { IconButton } from "../controls/icon-button";
import { PanelButtons } from "../inspector/panel-heading";
import { Identity } from "../people/identity";
import { findParameter, type Group, type Parameter } from "../protocol/schema";
import { saveShow } from "../state/actions";
import { moveValue } from "../state/edits";
import { hasRole } from "../state/grant";
import { inspectorOpen, onPhone } from "../state/interface";
import { read, status } from "../state/show";
import { UndoButtons } from "./undo-buttons";

function Saving(): VNode {
  const { unsaved } = status.value;
  return (
    <>
      <button type="button" class="button save" data-unsaved={unsaved} onClick={saveShow}>
        <Save size={18} /> <span class="caption">Save</span>
      </button>
      <span class="show-name">{unsaved && <span>Unsaved changes</span>}</span>
    </>
  );
}

function Master({ gain }: { gain: Parameter }): VNode {
  return (
    <div class="master">
      <Field
        label="Master"
        parameter={gain}
        value={read("/master/gain")}
        onChange={(value) => moveValue("/master/gain", value)}
      />
    </div>
  );
}

export function BottomBar({ root, inert }: { root: Group; inert: boolean }): VNode {
  const gain = findParameter(root.groups.master, "gain");
  return (
    <footer class="bar bottom-bar" inert={inert}>
      {onPhone.value && (
        <IconButton
          label="Controls"
          icon={SlidersHorizontal}
          pressed={inspectorOpen.value}
          onClick={() => {
            inspectorOpen.value = !inspectorOpen.value;
          }}
        />
      )}
      <PanelButtons most={onPhone.value ? 1 : undefined} />
      {hasRole("engineer") && <UndoButtons />}
      {hasRole("engineer") ? <Saving /> : <Identity />}
      {gain && hasRole(gain.role) && <Master gain={gain} />}
    </footer>
  );
}
