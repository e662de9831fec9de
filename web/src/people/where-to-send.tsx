import { useSignal } from "@preact/signals";
import type { VNode } from "preact";
import { useEffect } from "preact/hooks";
import { call, link } from "../state/connection";
import { sourceNumbers } from "../state/show";

interface Endpoints {
  hosts: string[];
  ports: number[];
}

/** The server's own addresses and ports: the page's may be a proxy's, or "localhost". */
export function WhereToSend({ isSilent }: { isSilent: boolean }): VNode | null {
  const endpoints = useSignal<Endpoints | undefined>(undefined);
  useEffect(() => {
    async function fetchEndpoints(): Promise<void> {
      endpoints.value = (await call("osc_endpoints")) as Endpoints;
    }
    // It is asked again when the link is back.
    fetchEndpoints().catch(() => undefined);
  }, [link.value]);

  if (!endpoints.value) return null;
  const { hosts, ports } = endpoints.value;
  const advice = (
    <p class="note">
      Send OSC to <code>{hosts.join(" or ")}</code>, port <code>{ports.join(" or ")}</code>.
    </p>
  );
  if (!isSilent) return advice;
  return (
    <div class="silent">
      <strong>No OSC has arrived</strong>
      {advice}
      <code class="example">
        oscsend {hosts[0]} {ports[0]} /source/{sourceNumbers.value[0] ?? 1}/azimuth f 30
      </code>
      <p class="note">
        Whatever arrives shows here, even if it is refused. If nothing does, check the address, the
        port, the network and the firewall.
      </p>
    </div>
  );
}
