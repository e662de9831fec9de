// npm's `osc`, which has no types of its own. Its optional `serialport` is native code and is not
// used, so package.json puts a harmless package in its place.

import { type EventEmitter, once } from "node:events";
import { createRequire } from "node:module";
import { defer, type Scope } from "../support/scope.ts";
import { until } from "../support/until.ts";

interface Port extends EventEmitter {
  socket: { address(): { port: number } };
  open(): void;
  close(): void;
  send(packet: object): void;
}

export const oscJs: {
  UDPPort: new (options: object) => Port;
  TCPSocketPort: new (options: object) => Port;
  timeTag(secondsFromNow: number): object;
} = createRequire(import.meta.url)("osc");

/** Connects, and keeps what it hears as "/address 1,2,3". */
export async function openOscJs(scope: Scope, via: "udp" | "tcp", serverPort: number) {
  const port =
    via === "udp"
      ? new oscJs.UDPPort({ localPort: 0, remoteAddress: "127.0.0.1", remotePort: serverPort })
      : new oscJs.TCPSocketPort({ address: "127.0.0.1", port: serverPort });
  const heard: string[] = [];
  port.on("message", ({ address, args }) => heard.push(`${address} ${args}`));
  const ready = once(port, "ready");
  port.open();
  await ready;
  let open = true;
  const close = () => {
    if (open) port.close();
    open = false;
  };
  defer(scope, close);
  return {
    port,
    heard,
    close,
    send: (address: string, ...args: unknown[]) => port.send({ address, args }),
    hears: (line: string) =>
      until(
        () => heard.includes(line),
        () => `${line} among ${heard}`,
      ),
  };
}
