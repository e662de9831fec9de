import { computed, signal } from "@preact/signals";
import { useLayoutEffect } from "preact/hooks";
import { keysOf, valueAt } from "../protocol/tree";
import { show } from "./show";

const mostSpectra = 10;

/** One for each mounted component, oldest first. Without an address, it asks for wire levels. */
const requests = signal<readonly { address: string | undefined }[]>([]);

const listed = computed(() => {
  const addresses = requests.value.map(({ address }) => address);
  // The server refuses the whole call for one address that does not exist.
  const existing = addresses.filter((address) => address && valueAt(show.value, keysOf(address)));
  const spectra = [...new Set(existing)].slice(-mostSpectra);
  return JSON.stringify({ wires: addresses.includes(undefined), spectra });
});

/** What all components want of the `meters` method. Changes only when that does. */
export const meterRequests = computed<{ wires: boolean; spectra: string[] }>(() =>
  JSON.parse(listed.value),
);

function useRequest(address: string | undefined): void {
  useLayoutEffect(() => {
    const request = { address };
    requests.value = [...requests.value, request];
    return () => {
      requests.value = requests.value.filter((each) => each !== request);
    };
  }, [address]);
}

/** Keeps `wireLevel` fed while the calling component is mounted. */
export function useWireLevels(): void {
  useRequest(undefined);
}

/** Likewise `spectrumOf`, for a source, a node or a speaker. The ten latest to ask are served. */
export function useSpectrum(address: string): void {
  useRequest(address);
}
