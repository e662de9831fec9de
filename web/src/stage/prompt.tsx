import type { VNode } from "preact";
import { useEffect } from "preact/hooks";
import { countOf } from "../controls/wording";
import { makeGroup } from "../groups/actions";
import { sourceName } from "../state/show";
import { dropTool, type Tool, tool } from "./tool";

function instruction(inHand: Tool): string {
  if (inHand.kind === "group") return "Tap sources, or draw round them.";
  const name = sourceName(inHand.number);
  return inHand.kind === "draw"
    ? `Draw a path for ${name}. End where you began to make a loop.`
    : `Move ${name} as it should go. Recording lasts until you let go.`;
}

/** Says what the tool in hand wants, with a way out. */
export function Prompt(): VNode | null {
  const inHand = tool.value;
  useEffect(() => dropTool, []);
  if (!inHand) return null;
  return (
    <div class="stage-prompt">
      <p role="status">{instruction(inHand)}</p>
      <button type="button" class="button" onClick={dropTool}>
        Cancel
      </button>
      {inHand.kind === "group" && (
        <button
          type="button"
          class="button primary"
          disabled={inHand.members.length === 0}
          onClick={() => {
            makeGroup(inHand.members);
            dropTool();
          }}
        >
          Group {countOf(inHand.members.length, "source")}
        </button>
      )}
    </div>
  );
}
