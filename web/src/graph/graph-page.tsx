import { LayoutTemplate, Plus, Power, Scan, Trash2, ZoomIn, ZoomOut } from "lucide-preact";
import type { VNode } from "preact";
import { IconButton } from "../controls/icon-button";
import { Invitation } from "../frame/invitation";
import { selectedSource } from "../state/selection";
import { read, sourceNumbers } from "../state/show";
import { bypassPicked, openPalette, removePicked } from "./actions";
import { fit, isFitted, isOverview, zoom } from "./camera";
import { palette, picked, templatesOpen } from "./choices";
import type { GraphNode } from "./diagram";
import { GraphView } from "./graph-view";
import { Palette } from "./palette";
import { TemplatesDialog } from "./templates-dialog";
import { outletName } from "./wording";

function Tools({ source }: { source: number }): VNode {
  const { box, wire } = picked.value;
  const node = box && !wire ? read<GraphNode>(`/source/${source}/node/${box}`) : undefined;
  return (
    <div class="graph-tools">
      <button type="button" class="button" onClick={openPalette}>
        <Plus size={16} /> {wire ? "Insert node" : "Add node"}
      </button>
      <button
        type="button"
        class="button templates"
        onClick={() => {
          templatesOpen.value = true;
        }}
      >
        <LayoutTemplate size={16} /> <span class="caption">Templates</span>
      </button>
      {typeof node?.bypass === "boolean" && (
        <button
          type="button"
          class="button bypass"
          aria-pressed={node.bypass}
          onClick={bypassPicked}
        >
          <Power size={16} /> Bypass
        </button>
      )}
      {(wire || node) && (
        <button type="button" class="button cut" onClick={removePicked}>
          <Trash2 size={16} /> <span class="caption">Remove {wire ? "wire" : "node"}</span>
        </button>
      )}
    </div>
  );
}

function hint(): string {
  const { port, wire } = picked.value;
  if (isOverview.value) return "Tap to zoom in.";
  if (port && "entry" in port) return `Tap an inlet to feed it from ${outletName(port.entry)}.`;
  if (port) return `Tap an outlet to feed ${port.node}.`;
  if (wire) return `The wire from ${outletName(wire.entry)} to ${wire.node}.`;
  return "Drag from an outlet to an inlet to wire them.";
}

function Footer(): VNode {
  return (
    <div class="graph-tools">
      <p role="status">{hint()}</p>
      <IconButton label="Zoom out" icon={ZoomOut} onClick={() => zoom(1 / 1.4)} />
      <IconButton label="Zoom in" icon={ZoomIn} onClick={() => zoom(1.4)} />
      <IconButton label="Fit the graph" icon={Scan} disabled={isFitted.value} onClick={fit} />
    </div>
  );
}

export function GraphPage(): VNode {
  const source = selectedSource.value;
  if (source === undefined)
    return (
      <Invitation>
        {sourceNumbers.value.length > 0 ? "Select" : "Add"} a source, to see and rewire the path of
        its sound.
      </Invitation>
    );
  return (
    <div class="graph" style={{ "--accent": read<string>(`/source/${source}/color`) }}>
      <Tools source={source} />
      <GraphView key={source} source={source} />
      <Footer />
      {palette.value && <Palette {...palette.value} />}
      {templatesOpen.value && <TemplatesDialog source={source} />}
    </div>
  );
}
