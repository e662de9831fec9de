import type { VNode } from "preact";
import { link } from "../state/connection";
import { status } from "../state/show";

/** Everyone who plays can see that it is being recorded. */
export function RecordingLight(): VNode | null {
  if (!status.value.recording || link.value !== "live") return null;
  return (
    <span class="recording-light" role="img" aria-label="Recording now">
      REC
    </span>
  );
}
