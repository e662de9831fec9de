import type { Banding, BandScale } from "../protocol/bands";
import { read, status } from "./show";

const usualRate = 48000; // stands in while there is no JACK

/** Of the `scatter` or `bands` node at this address. */
export function bandingOf(address: string): Banding {
  return {
    count: read<number>(`${address}/bands`) ?? 1,
    scale: read<BandScale>(`${address}/scale`) ?? "erb",
    top: (status.peek().rate || usualRate) / 2,
  };
}
