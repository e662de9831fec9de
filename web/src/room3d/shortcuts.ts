import type { Shortcut } from "../frame/shortcuts";
import { zoomStep } from "../stage/camera";
import type { Eye } from "./eye";

const turnStep = Math.PI / 24;
const panStep = 30; // pixels

/** Which way each key takes the camera: left, and up. */
const directions = new Map<string, readonly [number, number]>([
  ["w", [0, 1]],
  ["a", [1, 0]],
  ["s", [0, -1]],
  ["d", [-1, 0]],
]);

export function zoomEye(eye: Eye, factor: number): void {
  eye.steer((controls) => controls.dollyOut(factor));
}

export function eyeShortcuts(eye: Eye): Shortcut[] {
  return [
    {
      keys: [...directions.keys()],
      caption: "W A S D",
      help: "Turn the view; with Shift, slide it",
      repeats: true,
      run({ key, shiftKey }) {
        const [left, up] = directions.get(key.toLowerCase()) ?? [0, 0];
        eye.steer((controls) => {
          if (shiftKey) return controls.pan(left * panStep, up * panStep);
          controls.rotateLeft(left * turnStep);
          controls.rotateUp(up * turnStep);
        });
      },
    },
    {
      keys: ["+", "=", "-"],
      caption: "+ −",
      help: "Zoom",
      repeats: true,
      run: ({ key }) => zoomEye(eye, key === "-" ? 1 / zoomStep : zoomStep),
    },
    { keys: ["f"], caption: "F", help: "Back to the starting view", run: eye.reset },
  ];
}
