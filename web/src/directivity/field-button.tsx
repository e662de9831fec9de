import { Radar } from "lucide-preact";
import type { VNode } from "preact";
import { IconButton } from "../controls/icon-button";
import { selectedSource } from "../state/selection";
import { fieldShown, toggleField } from "./field";
import { radiateNodes } from "./radiators";

/** Nothing, unless the selected source is directional. */
export function FieldButton(): VNode | null {
  if (!radiateNodes.value.has(selectedSource.value ?? 0)) return null;
  return (
    <IconButton
      label="Show the sound field"
      icon={Radar}
      pressed={fieldShown.value}
      onClick={toggleField}
    />
  );
}
