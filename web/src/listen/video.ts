import { effect, signal } from "@preact/signals";
import { saveToDevice } from "../files/save-to-device";
import { notify } from "../state/notices";
import { isListening, startListening, stopListening } from "./listening";

/** While a video is being recorded. */
export const recording = signal<{ seconds: number; stop(): void } | undefined>(undefined);

/** A video waits in memory, at some 45 MB a minute. */
const longestSeconds = 600;

/** The most widely playable first. */
const formats = [
  "video/mp4;codecs=avc1.640028,mp4a.40.2",
  "video/webm;codecs=vp8,opus",
  "video/mp4",
];

function download(video: Blob): void {
  if (video.size === 0) {
    notify({ tone: "problem", text: "The video was too short to save." });
    return;
  }
  const now = new Date();
  const local = new Date(now.getTime() - 60_000 * now.getTimezoneOffset());
  const stamp = local.toISOString().slice(0, 19).replace(/[T:]/g, "-");
  const name = `rotunda-${stamp}.${video.type.includes("mp4") ? "mp4" : "webm"}`;
  saveToDevice(video, name);
  notify({ tone: "done", text: `Saved ${name}` });
}

/** Call it from a tap. It listens for as long as it records, and saves the video when stopped. */
export function recordVideo(canvas: HTMLCanvasElement): void {
  const mimeType = formats.find((format) => globalThis.MediaRecorder?.isTypeSupported(format));
  if (!mimeType) {
    notify({ tone: "problem", text: "This browser cannot record video." });
    return;
  }
  const wasListening = isListening.value;
  const player = startListening();
  if (!player) return;
  const tracks = [...canvas.captureStream(30).getTracks(), ...player.stream().getTracks()];
  const recorder = new MediaRecorder(new MediaStream(tracks), {
    mimeType,
    videoBitsPerSecond: 6e6,
    audioBitsPerSecond: 192e3,
  });
  const parts: Blob[] = [];
  const began = performance.now();
  const stop = (): void => {
    if (recorder.state !== "inactive") recorder.stop();
  };
  recorder.start(1000);
  recording.value = { seconds: 0, stop };
  const timer = setInterval(() => {
    const seconds = Math.round((performance.now() - began) / 1000);
    recording.value = { seconds, stop };
    if (seconds >= longestSeconds) stop();
  }, 1000);
  const unwatch = effect(() => {
    if (!isListening.value) stop();
  });

  recorder.ondataavailable = ({ data }) => parts.push(data);
  // An error stops it too, and what it has by then is saved.
  recorder.onstop = () => {
    clearInterval(timer);
    unwatch();
    for (const track of tracks) track.stop();
    recording.value = undefined;
    if (!wasListening) stopListening();
    download(new Blob(parts, { type: mimeType }));
  };
}
