import { countOf, labelFor } from "../controls/wording";
import type { Terms } from "../state/grant";
import { sourceName } from "../state/show";

const mostNames = 4;

function sourcesInWords(sources: Terms["sources"]): string {
  if (sources === "all") return "all sources";
  if (sources.length === 0) return "no source";
  if (sources.length > mostNames) return countOf(sources.length, "source");
  return sources.map(sourceName).join(", ");
}

function capInWords(cap: number): string {
  return `${cap > 0 ? "+" : ""}${Number(cap.toFixed(1))} dB`.replace("-", "−");
}

/** Such as "Performer of Voice, Cello, up to −6 dB". */
export function termsInWords({ role, sources, cap }: Terms): string {
  if (role !== "performer") return labelFor(role);
  const limit = cap === null ? "" : `, up to ${capInWords(cap)}`;
  return `Performer of ${sourcesInWords(sources)}${limit}`;
}

export const roleHelp = {
  viewer: "A viewer looks and listens, and changes nothing.",
  performer: "A performer moves and shapes their own sources, and nothing else.",
  engineer: "An engineer may do everything, and can invite and revoke others.",
};
