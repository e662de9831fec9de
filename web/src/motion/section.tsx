import { CircleDot, PenLine } from "lucide-preact";
import type { VNode } from "preact";
import { arrange, Section } from "../controls/section";
import { TabsControl } from "../controls/tabs-control";
import { findParameter, type Group, omitParameters } from "../protocol/schema";
import { type PathTool, takeTool, tool } from "../stage/tool";
import { read } from "../state/show";
import { Equation, Fault } from "./equation";

const inView = ["dx", "dy", "dz", "period", "size", "x_rate", "y_rate"];

/** These are pictures and messages rather than controls. */
const drawnKeys = ["shape", "points", "times", "outline", "fault"];

const controls = { dx: Equation, dy: Equation, dz: Equation };

function PathButtons({ number }: { number: number }): VNode {
  const button = (kind: PathTool["kind"], icon: VNode, caption: string): VNode => (
    <button
      type="button"
      class="button"
      aria-pressed={tool.value?.kind === kind}
      onClick={() => takeTool({ kind, number })}
    >
      {icon} {caption}
    </button>
  );
  return (
    <div class="button-row">
      {button("draw", <PenLine size={16} />, "Draw")}
      {button("record", <CircleDot size={16} />, "Record")}
    </div>
  );
}

export function MotionSection({ number, group }: { number: number; group: Group }): VNode {
  const address = `/source/${number}/motion`;
  const shape = read<string>(`${address}/shape`);
  const shapes = findParameter(group, "shape");
  const rest = omitParameters(group, [...inView, ...drawnKeys]).map(({ key }) => key);
  return (
    <Section
      title="Motion"
      address={address}
      parameters={arrange(group, inView, rest)}
      controls={controls}
    >
      {shapes && <TabsControl address={`${address}/shape`} parameter={shapes} />}
      {(shape === "path" || shape === "none") && <PathButtons number={number} />}
      {shape === "equations" && <Fault address={address} />}
    </Section>
  );
}
