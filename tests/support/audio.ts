import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";

export interface Audio {
  rate: number;
  channels: Float32Array[];
}

export function decibels(gain: number): number {
  return 20 * Math.log10(gain);
}

export function sine(
  frequency: number,
  amplitude: number,
  frames: number,
  rate = 48000,
): Float32Array {
  return Float32Array.from(
    { length: frames },
    (_, frame) => amplitude * Math.sin((2 * Math.PI * frequency * frame) / rate),
  );
}

export function peak(samples: Float32Array): number {
  return samples.reduce((most, sample) => Math.max(most, Math.abs(sample)), 0);
}

/** The largest difference between two signals of the same length. */
export function peakDifference(first: Float32Array, second: Float32Array): number {
  assert.equal(first.length, second.length);
  return peak(first.map((sample, frame) => sample - (second[frame] ?? Number.NaN)));
}

/** The level of one frequency in dBFS, through a Hann window: a full-scale sine gives 0. */
export function toneLevel(samples: Float32Array, frequency: number, rate: number): number {
  let real = 0;
  let imaginary = 0;
  samples.forEach((sample, frame) => {
    const weighted = sample * (1 - Math.cos((2 * Math.PI * frame) / samples.length));
    const phase = (2 * Math.PI * frequency * frame) / rate;
    real += weighted * Math.cos(phase);
    imaginary += weighted * Math.sin(phase);
  });
  return decibels((2 * Math.hypot(real, imaginary)) / samples.length);
}

/** Splits interleaved little-endian floats. */
export function splitChannels(bytes: Buffer, count: number): Float32Array[] {
  return Array.from({ length: count }, (_, channel) =>
    new Float32Array(bytes.length / 4 / count).map((_, frame) =>
      bytes.readFloatLE(4 * (frame * count + channel)),
    ),
  );
}

/** Reads 32-bit float WAV, and fails on anything else or on a wrong size. */
export function readWav(file: string): Audio {
  const bytes = readFileSync(file);
  assert.equal(bytes.toString("latin1", 0, 4) + bytes.toString("latin1", 8, 12), "RIFFWAVE");
  assert.equal(bytes.readUInt32LE(4), bytes.length - 8);
  const chunks = new Map<string, Buffer>();
  for (let offset = 12; offset < bytes.length; ) {
    const size = bytes.readUInt32LE(offset + 4);
    chunks.set(
      bytes.toString("latin1", offset, offset + 4),
      bytes.subarray(offset + 8, offset + 8 + size),
    );
    offset += 8 + size + (size % 2);
  }
  const format = chunks.get("fmt ");
  const data = chunks.get("data");
  assert.ok(format && data);
  assert.deepEqual([format.readUInt16LE(0), format.readUInt16LE(14)], [3, 32], "32-bit float");
  return { rate: format.readUInt32LE(4), channels: splitChannels(data, format.readUInt16LE(2)) };
}

/** Writes 32-bit float WAV. */
export function writeWav(file: string, { rate, channels }: Audio): void {
  const frameBytes = 4 * channels.length;
  const bytes = Buffer.alloc(44 + frameBytes * (channels[0]?.length ?? 0));
  bytes.write("RIFF");
  bytes.writeUInt32LE(bytes.length - 8, 4);
  bytes.write("WAVEfmt ", 8);
  bytes.writeUInt32LE(16, 16);
  bytes.writeUInt16LE(3, 20);
  bytes.writeUInt16LE(channels.length, 22);
  bytes.writeUInt32LE(rate, 24);
  bytes.writeUInt32LE(rate * frameBytes, 28);
  bytes.writeUInt16LE(frameBytes, 32);
  bytes.writeUInt16LE(32, 34);
  bytes.write("data", 36);
  bytes.writeUInt32LE(bytes.length - 44, 40);
  for (const [channel, samples] of channels.entries()) {
    for (const [frame, sample] of samples.entries()) {
      bytes.writeFloatLE(sample, 44 + frame * frameBytes + 4 * channel);
    }
  }
  writeFileSync(file, bytes);
}
