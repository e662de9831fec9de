import { Square, Video } from "lucide-preact";
import type { VNode } from "preact";
import { useEffect } from "preact/hooks";
import { IconButton } from "../controls/icon-button";
import { recording, recordVideo } from "./video";

/** Leaving the view ends a recording, and saves it. */
export function VideoButton({ canvas }: { canvas: HTMLCanvasElement }): VNode {
  useEffect(() => () => recording.value?.stop(), []);
  if (!recording.value) {
    return <IconButton label="Record a video" icon={Video} onClick={() => recordVideo(canvas)} />;
  }
  const { seconds, stop } = recording.value;
  return (
    <button type="button" class="button recording" onClick={stop}>
      <Square size={14} fill="currentColor" />
      Save video {Math.floor(seconds / 60)}:{String(seconds % 60).padStart(2, "0")}
    </button>
  );
}
