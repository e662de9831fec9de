import type { SourceNode } from "./show.generated";

// A template is not stored, so it is recognised by the names and types of the nodes that it makes.
const templates = new Map([
  ["out:place", "point"],
  ["left:place right:place width:midside", "stereo"],
]);

export function templateOf(nodes: Record<string, SourceNode> | undefined): string {
  const parts = Object.entries(nodes ?? {}).map(([name, node]) => `${name}:${node.type}`);
  return templates.get(parts.sort().join(" ")) ?? "custom";
}
