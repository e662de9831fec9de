import { createSocket, type Socket } from "node:dgram";
import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { message } from "../live/osc.ts";
import { defer, type Scope } from "../support/scope.ts";

export interface Performer {
  ip: string;
  source: number;
  socket: Socket;
  sent: number;
  /** The last that it sent. */
  azimuth: number;
}

/** Each has a loopback address of its own, and follows its own source. */
export async function connectPerformer(scope: Scope, port: number, source: number) {
  const ip = `127.0.0.${10 + source}`;
  const socket = createSocket("udp4").bind(0, ip);
  defer(scope, () => socket.close());
  await once(socket, "listening");
  socket.connect(port, "127.0.0.1");
  await once(socket, "connect");
  const performer: Performer = { ip, source, socket, sent: 0, azimuth: 0 };
  socket.send(message("/subscribe", `/source/${source}/gain`));
  return performer;
}

/**
 * Every performer moves at `hertz`, each at its own phase. Gives this process's longest stall in ms:
 * what falls due in one is sent in a burst, which the server then has to work through.
 */
export async function perform(performers: Performer[], hertz: number, seconds: number) {
  for (const performer of performers) performer.sent = 0;
  let longestStall = 0;
  const started = performance.now();
  for (let elapsed = 0; elapsed < seconds; ) {
    await sleep(1);
    longestStall = Math.max(longestStall, performance.now() - started - 1000 * elapsed);
    elapsed = Math.min(seconds, (performance.now() - started) / 1000);
    for (const [index, performer] of performers.entries()) {
      while (performer.sent + index / performers.length < elapsed * hertz) {
        performer.sent++;
        // Quarters of a degree are exact as floats.
        performer.azimuth = ((performer.azimuth + 170 + performer.source / 4) % 340) - 170;
        const address = `/source/${performer.source}/aed`;
        performer.socket.send(message(address, performer.azimuth, 0, 3));
      }
    }
  }
  return longestStall;
}
