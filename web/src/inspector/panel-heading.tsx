import { Activity, Headphones, Landmark, type LucideIcon, Speaker } from "lucide-preact";
import type { VNode } from "preact";
import { labelFor } from "../controls/wording";
import { ModulateButton } from "../modulators/modulated";
import { inspectorOpen, onPhone } from "../state/interface";
import { maySelect, type Panel, select, selection } from "../state/selection";

const panels: readonly [Panel, LucideIcon][] = [
  ["rig", Speaker],
  ["room", Landmark],
  ["headphones", Headphones],
  ["modulators", Activity],
];

/** Each opens a panel for the whole show. */
export function PanelButtons({ most }: { most?: number | undefined }): VNode {
  return (
    <>
      {panels
        .filter(([kind]) => maySelect({ kind }))
        .slice(0, most)
        .map(([kind, Icon]) => (
          <button
            key={kind}
            type="button"
            class="button panel-button"
            aria-pressed={selection.value.kind === kind}
            onClick={() => {
              select({ kind });
              inspectorOpen.value = true;
            }}
          >
            <Icon size={18} />{" "}
            <span class="caption">{kind === "rig" ? "Speakers" : labelFor(kind)}</span>
          </button>
        ))}
    </>
  );
}

/** A phone's bottom bar has room for one panel's button, so there the heading leads to the rest. */
export function PanelHeading({ title, note }: { title: string; note: string }): VNode {
  return (
    <>
      {onPhone.value && (
        <div class="button-row">
          <PanelButtons />
        </div>
      )}
      <header class="inspector-heading">
        <h2>{title}</h2>
        <span class="address">{note}</span>
        <ModulateButton />
      </header>
    </>
  );
}
