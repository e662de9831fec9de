/** Left and right, of the same length. */
export type Stereo = [Float32Array<ArrayBuffer>, Float32Array<ArrayBuffer>];

/** A piece of the headphone mix. */
export interface AudioFrame {
  rate: number;
  /** How many frames came before it, modulo 2 ** 32. */
  position: number;
  channels: Stereo;
}

const audioSection = 16;
const headerBytes = 16;

/** Gives nothing for a binary frame of another kind. */
export function decodeAudioFrame(buffer: ArrayBuffer): AudioFrame | undefined {
  const view = new DataView(buffer);
  if (view.byteLength < headerBytes || view.getUint8(0) !== audioSection) return undefined;
  const end = Math.min(8 + view.getUint32(4, true), view.byteLength);
  const frames = Math.max(0, Math.floor((end - headerBytes) / 4));
  const channel = (offset: number): Stereo[0] =>
    new Float32Array(frames).map(
      (_, frame) => view.getInt16(headerBytes + 4 * frame + offset, true) / 32767,
    );
  return {
    rate: view.getUint32(8, true),
    position: view.getUint32(12, true),
    channels: [channel(0), channel(2)],
  };
}

export function joinStereo(first: Stereo, second: Stereo): Stereo {
  const join = (side: 0 | 1): Stereo[0] => {
    const joined = new Float32Array(first[side].length + second[side].length);
    joined.set(first[side]);
    joined.set(second[side], first[side].length);
    return joined;
  };
  return [join(0), join(1)];
}

export function sliceStereo([left, right]: Stereo, start: number, end?: number): Stereo {
  return [left.slice(start, end), right.slice(start, end)];
}

export function silentStereo(frames = 0): Stereo {
  return [new Float32Array(frames), new Float32Array(frames)];
}
