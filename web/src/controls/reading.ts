import { useSignal } from "@preact/signals";
import { useEffect } from "preact/hooks";
import { call } from "../state/connection";

const pollInterval = 200; // ms

/** A measured value, fetched for as long as the component is shown; undefined if there is none. */
export function useReading<Value>(address: string): Value | undefined {
  const reading = useSignal<Value | undefined>(undefined);
  useEffect(() => {
    let isShown = true;
    async function poll(): Promise<void> {
      if (!isShown) return;
      reading.value = (await call("get", { address }).catch(() => undefined)) as Value | undefined;
      setTimeout(poll, pollInterval);
    }
    poll();
    return () => {
      isShown = false;
    };
  }, [address]);
  return reading.value;
}
