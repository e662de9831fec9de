import type { Vector } from "./space";

/** One band of a `scatter` node, or a run of them where there are more than 128. */
export interface Dot {
  position: Vector;
  /** dBFS. */
  level: number;
}

export interface NodeDots {
  source: number;
  node: string;
  /** How far spin has turned the pattern, in radians, anticlockwise. */
  spun: number;
  /** Lowest first. */
  dots: Dot[];
}

/** The level at each outlet, by the node's name; the input's channels are under "". */
export type WireLevels = Map<string, number[]>;

/** Levels are in dBFS, and -Infinity is silence. */
export interface MeterFrame {
  sources: Map<number, { level: number; position: Vector }>;
  /** Entry k is speaker k + 1. `reduction` is the limiter's, in dB. */
  outputs: { level: number; reduction: number }[];
  /** Likewise: the focus source's panning gains, from 0 to 1. */
  focusGains: number[];
  /** Of some `scatter` nodes; when there are many, they take turns. */
  nodeDots: NodeDots[];
  /** By source. */
  wires: Map<number, WireLevels>;
  /** By address: twelve levels an octave, from 20 Hz. */
  spectra: Map<string, number[]>;
}

const headerBytes = 8;
const section = { sources: 1, outputs: 2, focusGains: 3, dots: 4, wires: 6, spectrum: 7 };

export function emptyMeterFrame(): MeterFrame {
  return {
    sources: new Map(),
    outputs: [],
    focusGains: [],
    nodeDots: [],
    wires: new Map(),
    spectra: new Map(),
  };
}

function decodeLevel(byte: number): number {
  return byte === 0 ? -Infinity : byte / 2 - 120;
}

const textDecoder = new TextDecoder();

/** Gives nothing for a payload that is cut short before its first dot. */
function decodeDots(source: number, payload: DataView): NodeDots[] {
  const nameEnd = 1 + (payload.byteLength > 0 ? payload.getUint8(0) : 0);
  if (nameEnd + 4 > payload.byteLength) return [];
  const name = new Uint8Array(payload.buffer, payload.byteOffset + 1, nameEnd - 1);
  const spun = (payload.getInt16(nameEnd, true) * Math.PI) / 18000;
  const millimetres = payload.getUint16(nameEnd + 2, true);
  const metres = (at: number): number => (payload.getInt8(at) * millimetres) / 1000;
  const dots: Dot[] = [];
  for (let at = nameEnd + 4; at + 4 <= payload.byteLength; at += 4) {
    dots.push({
      position: [metres(at), metres(at + 1), metres(at + 2)],
      level: decodeLevel(payload.getUint8(at + 3)),
    });
  }
  return [{ source, node: textDecoder.decode(name), spun, dots }];
}

/** The bytes that the one at `at` counts, as far as the payload goes. */
function countedBytes(payload: Uint8Array, at: number): Uint8Array {
  return payload.subarray(at + 1, at + 1 + (payload[at] ?? 0));
}

function decodeWires(payload: Uint8Array): WireLevels {
  const wires: WireLevels = new Map();
  for (let at = 0; at < payload.length; ) {
    const name = countedBytes(payload, at);
    const levels = countedBytes(payload, at + 1 + name.length);
    wires.set(textDecoder.decode(name), Array.from(levels, decodeLevel));
    at += 2 + name.length + levels.length;
  }
  return wires;
}

function decodeSpectrum(payload: Uint8Array): [string, number[]] {
  const address = countedBytes(payload, 0);
  return [
    textDecoder.decode(address),
    Array.from(payload.subarray(1 + address.length), decodeLevel),
  ];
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
    } else if (kind === section.dots) {
      const payload = new DataView(buffer, start, end - start);
      frame.nodeDots.push(...decodeDots(view.getUint16(header + 2, true), payload));
    } else if (kind === section.wires) {
      const payload = new Uint8Array(buffer, start, end - start);
      frame.wires.set(view.getUint16(header + 2, true), decodeWires(payload));
    } else if (kind === section.spectrum) {
      frame.spectra.set(...decodeSpectrum(new Uint8Array(buffer, start, end - start)));
    }
    header = end;
  }
  return frame;
}
