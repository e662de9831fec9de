import { joinStereo, type Stereo, silentStereo, sliceStereo } from "../protocol/audio-frame";

/** Takes the next piece of a stream. A `speed` just above 1 plays it a little faster. */
export type Resampler = (input: Stereo, speed: number) => Stereo;

const phases = 128;
const zeroCrossings = 16;

/** Rows of a sinc under a Blackman window, each a little later than the last. */
function makeKernels(taps: number, cutoff: number): Float32Array {
  return new Float32Array((phases + 1) * taps).map((_, index) => {
    const offset = (index % taps) - (taps / 2 - 1) - Math.floor(index / taps) / phases;
    const angle = Math.PI * cutoff * offset;
    const turn = (2 * Math.PI * offset) / taps;
    const taper = 0.42 + 0.5 * Math.cos(turn) + 0.08 * Math.cos(2 * turn);
    return cutoff * taper * (angle === 0 ? 1 : Math.sin(angle) / angle);
  });
}

/** A browser resamples each buffer by itself, which clicks at the joins; this keeps its history. */
export function createResampler(fromRate: number, toRate: number): Resampler {
  const narrowing = Math.min(1, toRate / fromRate);
  const taps = 2 * Math.ceil(zeroCrossings / narrowing);
  const kernels = makeKernels(taps, 0.94 * narrowing);
  let held = silentStereo();
  let place = 0; // in `held`, of the next output's first tap

  return (input, speed) => {
    const [left, right] = joinStereo(held, input);
    const stride = (speed * fromRate) / toRate;
    const frames = Math.max(0, Math.floor((left.length - taps - place) / stride) + 1);
    const output = silentStereo(frames);
    for (let frame = 0; frame < frames; frame += 1, place += stride) {
      const first = Math.floor(place);
      const phase = (place - first) * phases;
      const row = Math.floor(phase) * taps;
      const share = phase - Math.floor(phase);
      let leftSum = 0;
      let rightSum = 0;
      for (let tap = 0; tap < taps; tap += 1) {
        const early = kernels[row + tap] ?? 0;
        const weight = early + share * ((kernels[row + taps + tap] ?? 0) - early);
        leftSum += weight * (left[first + tap] ?? 0);
        rightSum += weight * (right[first + tap] ?? 0);
      }
      output[0][frame] = leftSum;
      output[1][frame] = rightSum;
    }
    held = sliceStereo([left, right], Math.floor(place));
    place -= Math.floor(place);
    return output;
  };
}
