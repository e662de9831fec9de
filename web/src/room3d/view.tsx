import { useSignal } from "@preact/signals";
import { House, Minus, Plus } from "lucide-preact";
import type { VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { IconButton } from "../controls/icon-button";
import { viewShortcuts } from "../frame/shortcuts";
import { VideoButton } from "../listen/video-button";
import { zoomStep } from "../stage/camera";
import type { Eye } from "./eye";
import { roomCanvas } from "./plan-or-3d";
import { openScene } from "./scene";
import { eyeShortcuts, zoomEye } from "./shortcuts";

function Tools({ eye }: { eye: Eye }): VNode {
  return (
    <>
      <div class="stage-tools left">
        <IconButton label="Back to the starting view" icon={House} onClick={eye.reset} />
        {roomCanvas.value && <VideoButton canvas={roomCanvas.value} />}
      </div>
      <div class="stage-tools right">
        <IconButton label="Zoom out" icon={Minus} onClick={() => zoomEye(eye, 1 / zoomStep)} />
        <IconButton label="Zoom in" icon={Plus} onClick={() => zoomEye(eye, zoomStep)} />
      </div>
    </>
  );
}

function Picture({ onRestart }: { onRestart(): void }): VNode {
  const element = useRef<HTMLCanvasElement | null>(null);
  const eye = useSignal<Eye | undefined>(undefined);
  const trouble = useSignal<"missing" | "lost" | undefined>(undefined);

  useLayoutEffect(() => {
    const canvas = element.current;
    const scene = canvas && openScene(canvas);
    if (!scene) {
      trouble.value = "missing";
      return undefined;
    }
    const noteContext = ({ type }: Event): void => {
      trouble.value = type === "webglcontextlost" ? "lost" : undefined;
    };
    canvas.addEventListener("webglcontextlost", noteContext);
    canvas.addEventListener("webglcontextrestored", noteContext);
    eye.value = scene.eye;
    roomCanvas.value = canvas;
    viewShortcuts.value = eyeShortcuts(scene.eye);
    return () => {
      roomCanvas.value = undefined;
      viewShortcuts.value = [];
      scene.close();
    };
  }, []);

  return (
    <>
      <canvas
        ref={element}
        class="room3d"
        tabIndex={0}
        aria-label="The room in 3D. W, A, S and D turn the view."
      />
      {eye.value && <Tools eye={eye.value} />}
      {trouble.value === "missing" && (
        <p class="room3d-message" role="status">
          The 3D view needs WebGL 2, which this browser lacks or has switched off. The plan works
          without it.
        </p>
      )}
      {trouble.value === "lost" && (
        <div class="room3d-message" role="status">
          <p>The browser has paused 3D graphics. The sound is not affected.</p>
          <button type="button" class="button" onClick={onRestart}>
            Restart the 3D view
          </button>
        </div>
      )}
    </>
  );
}

/** The entry to the chunk that holds three.js. Import it only with `import()`. */
export function Room3d(): VNode {
  const restarts = useSignal(0);
  return (
    <Picture
      key={restarts.value}
      onRestart={() => {
        restarts.value += 1;
      }}
    />
  );
}
