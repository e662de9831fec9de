import {
  type AudioFrame,
  joinStereo,
  type Stereo,
  silentStereo,
  sliceStereo,
} from "../protocol/audio-frame";
import { Pacer } from "./pacer";
import { createResampler, type Resampler } from "./resampler";

/** Sound to add to the output, from this frame of the device's clock on. */
export interface Piece {
  start: number;
  channels: Stereo;
}

const fadeSeconds = 0.005;

function fadeEnds(channels: Stereo, frames: number): Stereo {
  for (const samples of channels) {
    const tail = samples.length - frames;
    for (let frame = 0; frame < frames; frame += 1) {
      const gain = Math.sin((Math.PI * (frame + 0.5)) / (2 * frames)) ** 2;
      samples[frame] = gain * (samples[frame] ?? 0);
      samples[tail + frame] = (1 - gain) * (samples[tail + frame] ?? 0);
    }
  }
  return channels;
}

/**
 * Lays a stream that arrives unevenly end to end on the device's clock. Each piece fades in over the
 * end of the last. Where both hold the same sound, they add up to exactly that; and wherever the
 * stream stops, starts or skips, the fade is there already.
 */
export class Playout {
  private readonly pacer = new Pacer();
  private readonly fade: number;
  private stream: { rate: number; position: number; resample: Resampler } | undefined;
  private waiting = silentStereo();
  private next: number | undefined; // the frame at which `waiting` is due
  private toSkip = 0; // frames

  /** `notice` is how many seconds ahead the device must be given its sound. */
  constructor(
    private readonly rate: number,
    private readonly notice: number,
  ) {
    this.fade = Math.round(fadeSeconds * rate);
  }

  /** `now` is the device's clock, in seconds. */
  receive({ rate, position, channels }: AudioFrame, now: number): Piece | undefined {
    const continues = this.stream?.rate === rate && this.stream.position === position;
    if (!this.stream || !continues) {
      this.stream = { rate, position, resample: createResampler(rate, this.rate) };
      this.waiting = silentStereo();
    }
    this.stream.position = (position + channels[0].length) % 2 ** 32;
    this.waiting = joinStereo(this.waiting, this.stream.resample(channels, this.pacer.speed));

    const start = this.schedule(now + this.notice, continues);
    const skipped = Math.min(this.toSkip, this.waiting[0].length);
    const ready = sliceStereo(this.waiting, skipped);
    this.toSkip -= skipped;
    this.waiting = ready;
    this.next = start;
    if (ready[0].length < 2 * this.fade) return undefined;
    this.waiting = sliceStereo(ready, -this.fade);
    this.next += ready[0].length - this.fade;
    return { start, channels: fadeEnds(ready, this.fade) };
  }

  private schedule(earliest: number, continues: boolean): number {
    const lead = (this.next ?? -Infinity) / this.rate - earliest;
    if (this.next === undefined || lead < 0) {
      this.pacer.restart(continues); // a reconnection says nothing of how uneven the stream is
      this.toSkip = 0;
      return Math.ceil((earliest + this.pacer.reserve) * this.rate);
    }
    if (this.toSkip === 0) this.toSkip = Math.round(this.pacer.observe(lead, earliest) * this.rate);
    return this.next;
  }
}
