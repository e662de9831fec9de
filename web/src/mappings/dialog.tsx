import type { VNode } from "preact";
import { hasRole } from "../state/grant";
import { openMapping } from "./actions";
import { MappingEditor } from "./editor";

/** In the frame, as any control on any page may open it. */
export function MappingDialog(): VNode | null {
  const number = openMapping.value;
  return number && hasRole("engineer") ? <MappingEditor key={number} number={number} /> : null;
}
