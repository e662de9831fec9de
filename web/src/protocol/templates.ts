import type { SourceNode } from "./show.generated";

// A template is not stored, so it is recognised by the names and types of the nodes that it makes.
const templates = new Map([
  ["out:place", "point"],
  ["left:place right:place width:midside", "stereo"],
  ["out:scatter", "spectral"],
  ["out:bed", "ambisonic"],
]);

/** The values to merge into a template's nodes, so that a new source sounds well at once. */
export function startingNodes(template: unknown): object | undefined {
  return template === "spectral" ? { out: { preset: "spiral" } } : undefined;
}

export function templateOf(nodes: Record<string, SourceNode> | undefined): string {
  const parts = Object.entries(nodes ?? {}).map(([name, node]) => `${name}:${node.type}`);
  return templates.get(parts.sort().join(" ")) ?? "custom";
}
