import { Radio, Trash2 } from "lucide-preact";
import type { VNode } from "preact";
import { Dialog } from "../controls/dialog";
import type { Mapping } from "../protocol/show.generated";
import { tryEdit } from "../state/edits";
import { read } from "../state/show";
import { commandMapping, openMapping, removeMapping } from "./actions";
import { ControlFields } from "./control-fields";
import { CurveView } from "./curve-view";
import { Keys, type MappingProps } from "./keys";
import { isSweeping, useMappingReadings } from "./readings";
import { ResponseFields } from "./response-fields";
import { TargetFields } from "./target-fields";
import { targetParameter } from "./targets";
import { controlInWords, hasControl, mappingName, newsOf } from "./wording";

/** Apart from the fields, as it is drawn again whenever the control moves. */
function LivePart({ number, mapping }: MappingProps): VNode {
  const readings = useMappingReadings(number);
  const target = targetParameter(mapping.target);
  const news = newsOf(readings);
  const isLearning = news?.tone === "learning";
  return (
    <>
      <div class="mapping-learn" data-tone={news?.tone}>
        <p role="status">{news?.text ?? controlInWords(mapping)}</p>
        <button
          type="button"
          class="button"
          onClick={() => commandMapping(number, isLearning ? "cancel" : "learn")}
        >
          {!isLearning && <Radio size={16} />} {isLearning ? "Cancel" : "Learn"}
        </button>
      </div>
      {target && <CurveView mapping={mapping} target={target} position={readings.position} />}
    </>
  );
}

export function MappingEditor({ number }: { number: number }): VNode | null {
  const mapping = read<Mapping>(`/mapping/${number}`);
  if (!mapping) return null;
  const props = { number, mapping };
  const target = targetParameter(mapping.target);
  function close(): void {
    openMapping.value = undefined;
    if (isSweeping(number)) return; // it finishes by itself
    if (!mapping || hasControl(mapping) || mapping.name) commandMapping(number, "cancel");
    // One that was begun and given up would only clutter the list.
    else tryEdit([{ address: "/delete", value: `/mapping/${number}` }]);
  }
  return (
    <Dialog title={mappingName(mapping)} onClose={close}>
      <LivePart {...props} />
      {target && <ResponseFields {...props} target={target} />}
      <h3 class="mapping-heading">Target</h3>
      <TargetFields {...props} />
      <h3 class="mapping-heading">Control</h3>
      <ControlFields {...props} />
      <Keys {...props} keys={["name", "enabled"]} />
      <button type="button" class="button remove" onClick={() => removeMapping(number, mapping)}>
        <Trash2 size={16} /> Remove mapping
      </button>
    </Dialog>
  );
}
