import type { VNode } from "preact";
import { countOf, labelFor } from "../controls/wording";
import { read, sourceName } from "../state/show";
import { tapPort } from "./actions";
import { reveal } from "./camera";
import { channelsOf, diagram, nodeTypes, type Port, pick, picked } from "./choices";
import { foreignSource, type GraphNode } from "./diagram";
import { boxWidth, headHeight, type PlacedBox } from "./layout";
import { type PlacedPort, portsOf } from "./ports";
import { boxName, outletName, portLabel, summaryOf } from "./wording";

const longestAtFullSize = 12; // characters of a name

function isWired(port: Port): boolean {
  return diagram.value.wires.some(({ entry, node, inlet }) =>
    "entry" in port ? entry === port.entry : node === port.node && inlet === port.inlet,
  );
}

/** Only for the keyboard: the view must not slide away under a finger that has just landed. */
function revealFocused({ currentTarget }: FocusEvent, id: string): void {
  if (currentTarget instanceof Element && currentTarget.matches(":focus-visible")) reveal(id);
}

function PortView({ box, placed }: { box: PlacedBox; placed: PlacedPort }): VNode {
  const { port, side, label, isLone, x, y } = placed;
  const inletName = isLone ? box.id : `${box.id} ${portLabel(label)}`;
  // Inlets give way where their names would run into the outlets'.
  const isCrowded = side === "inlet" && box.outlets.length > 1;
  const isNamed = !isLone || (!box.type && label !== "mono");
  return (
    <button
      type="button"
      class={`port ${side}`}
      style={{ left: `${x - box.x}px`, top: `${y - box.y}px` }}
      aria-label={"entry" in port ? `Outlet ${outletName(port.entry)}` : `Inlet ${inletName}`}
      aria-pressed={JSON.stringify(picked.value.port) === JSON.stringify(port)}
      data-wired={isWired(port)}
      onClick={() => tapPort(port)}
      onFocus={(event) => revealFocused(event, box.id)}
    >
      {isNamed && (
        <span>
          {isCrowded
            ? label.charAt(0).toUpperCase()
            : portLabel(label)
                .replace(/\bleft$/, "L")
                .replace(/\bright$/, "R")}
        </span>
      )}
    </button>
  );
}

export function BoxView({ source, box }: { source: number; box: PlacedBox }): VNode {
  const foreign = foreignSource(box.id);
  const owner = foreign ?? source;
  const node = box.type ? read<GraphNode>(`/source/${source}/node/${box.id}`) : undefined;
  const kind = !box.type ? "input" : box.outlets.length === 0 ? "emitter" : "node";
  const input = labelFor(read<string>(`/source/${owner}/input/type`) ?? "");
  const channels = channelsOf(owner);
  const inputSummary = channels > 1 ? `${input}, ${countOf(channels, "channel")}` : input;
  const name = node ? box.id : sourceName(owner);
  const { box: pickedBox, wire } = picked.value;
  return (
    <div
      class="box"
      data-kind={kind}
      data-foreign={foreign !== undefined}
      data-state={node?.bypass ? "bypassed" : node?.mute ? "muted" : undefined}
      style={{
        left: `${box.x}px`,
        top: `${box.y}px`,
        width: `${boxWidth}px`,
        height: `${box.height}px`,
        "--head-height": `${headHeight}px`,
        "--accent": read<string>(`/source/${owner}/color`),
      }}
    >
      <button
        type="button"
        class="box-body"
        data-box={box.id}
        aria-label={node ? `${box.id}, ${box.type}` : boxName(box.id)}
        aria-pressed={pickedBox === box.id && !wire}
        onClick={() => {
          pick({ box: box.id });
          reveal(box.id);
        }}
        onFocus={(event) => revealFocused(event, box.id)}
      >
        <span class="box-head">
          <small>{box.type || (foreign ? `source ${foreign}` : "input")}</small>
          <strong data-long={name.length > longestAtFullSize}>{name}</strong>
          <span>{node ? summaryOf(node, nodeTypes.value[box.type]) : inputSummary}</span>
        </span>
      </button>
      {portsOf(box).map((placed) => (
        <PortView key={JSON.stringify(placed.port)} box={box} placed={placed} />
      ))}
    </div>
  );
}
