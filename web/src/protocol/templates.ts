import type { SourceNode } from "./show.generated";

// A template is not stored, so it is recognised by the names and types of the nodes that it makes.
const templates = new Map([
  ["out:place", "point"],
  ["left:place right:place width:midside", "stereo"],
  ["out:scatter", "spectral"],
  ["out:radiate", "directional"],
  ["out:bed", "ambisonic"],
]);

/** The values to merge into a template's nodes, so that a new source sounds well at once. */
export function startingNodes(template: unknown): object | undefined {
  return template === "spectral" ? { out: { preset: "spiral" } } : undefined;
}

/** Whether a `scatter` pattern pans its bands about the source, in place of using the whole room. */
export function isPanPattern(pattern: unknown): boolean {
  return pattern === "unmask" || pattern === "curve";
}

function signatureOf(nodes: Record<string, SourceNode> | undefined): string {
  const parts = Object.entries(nodes ?? {}).map(([name, node]) => `${name}:${node.type}`);
  return parts.sort().join(" ");
}

/** Ready-made templates come before saved ones, which may differ from them only in their values. */
export function templateOf(
  nodes: Record<string, SourceNode> | undefined,
  saved: Record<string, { node: Record<string, SourceNode> }> = {},
): string {
  const signature = signatureOf(nodes);
  // The same node as `spectral`, told apart by what it does.
  const out = nodes?.out;
  const pans = out && "pattern" in out && isPanPattern(out.pattern);
  if (pans && signature === "out:scatter") return "unmask";
  const match = Object.entries(saved).find(([, { node }]) => signatureOf(node) === signature);
  // An upmix's filters may be combs or all-passes, so it has no one signature.
  const isUpmix = nodes?.split?.type === "ambience" && Object.keys(nodes).length === 13;
  return templates.get(signature) ?? (isUpmix ? "upmix" : (match?.[0] ?? "custom"));
}
