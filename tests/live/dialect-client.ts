// What the tests of the dialects share.

import assert from "node:assert/strict";
import { createSocket } from "node:dgram";
import { once } from "node:events";
import { defer, type Scope } from "../support/scope.ts";
import { message, type OscArgument, OscClient } from "./osc.ts";

/** A message with these tags, of `f`, `s`, `i` and `r`. */
export function tagged(address: string, tags: string, ...values: OscArgument[]): Buffer {
  const head = message(address, ...values).subarray(0, message(address).length - 4);
  const bodies = values.map((value, index) => {
    if (tags[index] === "f" || tags[index] === "s") return message("/", value).subarray(8);
    const bytes = Buffer.alloc(4);
    bytes.writeInt32BE(Number(value) | 0);
    return bytes;
  });
  return Buffer.concat([head, message("/", `,${tags}`).subarray(8), ...bodies]);
}

/** A free UDP port on loopback, and what arrives there. */
export async function openInbox(scope: Scope): Promise<{ port: number; inbox: OscClient }> {
  const socket = createSocket("udp4");
  defer(scope, () => socket.close());
  socket.bind(0, "127.0.0.1");
  await once(socket, "listening");
  return { port: socket.address().port, inbox: new OscClient(socket) };
}

/** Numbers may differ by what a 32-bit float loses. */
export function assertNear(actual: unknown, expected: unknown, what = ""): void {
  const [found, wanted] = [[actual].flat(), [expected].flat()];
  const near = (value: unknown, index: number) =>
    typeof value === "number" && typeof found[index] === "number"
      ? Math.abs(found[index] - value) < 1e-4
      : found[index] === value;
  assert.ok(
    found.length === wanted.length && wanted.every(near),
    `${what}: ${JSON.stringify(actual)} is not ${JSON.stringify(expected)}`,
  );
}
