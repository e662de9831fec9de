import type { Vector } from "./space";

/** Levels are in dBFS, and -Infinity is silence. */
export interface MeterFrame {
  sources: Map<number, { level: number; position: Vector }>;
  /** Entry k is speaker k + 1. `reduction` is the limiter's, in dB. */
  outputs: { level: number; reduction: number }[];
  /** Likewise: the focus source's panning gains, from 0 to 1. */
  focusGains: number[];
}

const headerBytes = 8;
const section = { sources: 1, outputs: 2, focusGains: 3 };

export function emptyMeterFrame(): MeterFrame {
  return { sources: new Map(), outputs: [], focusGains: [] };
}

function decodeLevel(byte: number): number {
  return byte === 0 ? -Infinity : byte / 2 - 120;
}

export function decodeMeterFrame(buffer: ArrayBuffer): MeterFrame {
  const view = new DataView(buffer);
  const metres = (at: number): number => view.getInt16(at, true) / 100;
  const frame = emptyMeterFrame();
  for (let header = 0; header + headerBytes <= view.byteLength; ) {
    const kind = view.getUint8(header);
    const start = header + headerBytes;
    const end = Math.min(start + view.getUint32(header + 4, true), view.byteLength);
    if (kind === section.sources) {
      for (let at = start; at + 8 <= end; at += 8) {
        frame.sources.set(view.getUint8(at) + 1, {
          level: decodeLevel(view.getUint8(at + 1)),
          position: [metres(at + 2), metres(at + 4), metres(at + 6)],
        });
      }
    } else if (kind === section.outputs) {
      for (let at = start; at + 2 <= end; at += 2) {
        frame.outputs.push({
          level: decodeLevel(view.getUint8(at)),
          reduction: view.getUint8(at + 1) / 10,
        });
      }
    } else if (kind === section.focusGains) {
      for (let at = start; at < end; at += 1) frame.focusGains.push(view.getUint8(at) / 255);
    }
    header = end;
  }
  return frame;
}
