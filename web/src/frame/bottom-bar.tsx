import { Save, SlidersHorizontal, Undo2 } from "lucide-preact";
import type { VNode } from "preact";
import { Field } from "../controls/control";
import { IconButton } from "../controls/icon-button";
import { PanelButtons } from "../inspector/panel-heading";
import { findParameter, type Group, type Parameter } from "../protocol/schema";
import { saveShow } from "../state/actions";
import { moveValue } from "../state/edits";
import { inspectorOpen, onPhone } from "../state/interface";
import { read, status } from "../state/show";
import { undo, undoSteps } from "../state/undo";

function Saving(): VNode {
  const { show, unsaved } = status.value;
  return (
    <>
      <button type="button" class="button save" data-unsaved={unsaved} onClick={saveShow}>
        <Save size={18} /> <span class="caption">Save</span>
      </button>
      <span class="show-name">
        <strong>{show}</strong>
        {unsaved && <span>Unsaved changes</span>}
      </span>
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
  const lastStep = undoSteps.value.at(-1);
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
      <button
        type="button"
        class="button"
        title={lastStep?.label}
        disabled={!lastStep}
        onClick={undo}
      >
        <Undo2 size={18} /> <span class="caption">Undo</span>
      </button>
      <Saving />
      {gain && <Master gain={gain} />}
    </footer>
  );
}
