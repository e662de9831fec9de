import type { VNode } from "preact";
import { read } from "../state/show";
import { inkOn } from "./color";

export function SourceBadge({ number }: { number: number }): VNode {
  const color = read<string>(`/source/${number}/color`) ?? "";
  return (
    <span class="badge" style={{ background: color, color: inkOn(color) }}>
      {number}
    </span>
  );
}
