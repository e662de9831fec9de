import type { AudioFrame } from "../protocol/audio-frame";
import { Playout } from "./playout";

export interface Player {
  play(frame: AudioFrame): void;
  /** What it plays, for a recorder. */
  stream(): MediaStream;
  /** Fades out, and gives the sound device back. */
  close(): void;
}

const closingSeconds = 0.03;

/**
 * Call it from a tap, or the browser will not let it sound. A page on plain HTTP has no
 * AudioWorklet, so it schedules buffers, which also play on while the main thread is busy.
 */
export function openPlayer(): Player {
  // Otherwise an iPad's silent mode silences it.
  const { audioSession } = navigator as { audioSession?: { type: string } };
  if (audioSession) audioSession.type = "playback";
  const context = new AudioContext();
  const { sampleRate } = context;
  const output = new GainNode(context);
  output.connect(context.destination);
  const playout = new Playout(sampleRate, 0.01 + context.baseLatency);

  // A call or a locked screen suspends the context.
  const closing = new AbortController();
  const resume = (): void => void context.resume().catch(() => undefined);
  for (const type of ["visibilitychange", "pointerup"]) {
    document.addEventListener(type, resume, { signal: closing.signal });
  }
  resume();

  return {
    play(frame) {
      const piece = context.state === "running" && playout.receive(frame, context.currentTime);
      if (!piece) return;
      const [left, right] = piece.channels;
      const buffer = new AudioBuffer({ numberOfChannels: 2, length: left.length, sampleRate });
      buffer.copyToChannel(left, 0);
      buffer.copyToChannel(right, 1);
      const source = new AudioBufferSourceNode(context, { buffer });
      source.connect(output);
      source.onended = () => source.disconnect();
      source.start(piece.start / sampleRate);
    },
    stream() {
      const tap = context.createMediaStreamDestination();
      output.connect(tap);
      return tap.stream;
    },
    close() {
      closing.abort();
      output.gain.setTargetAtTime(0, context.currentTime + context.baseLatency, closingSeconds / 5);
      setTimeout(() => context.close(), 1000 * (3 * closingSeconds + context.baseLatency));
    },
  };
}
