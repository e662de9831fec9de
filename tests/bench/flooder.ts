// Sends positions for one source as fast as it can, until its input ends. Then it sends a last one.
// Its one change of gain comes in the midst of the flood, and must not be lost either.
//
//   flooder.ts PORT FROM_IP SOURCE LAST_AZIMUTH GAIN

import { createSocket } from "node:dgram";
import { once } from "node:events";
import { setImmediate as yieldToEvents } from "node:timers/promises";
import { message } from "../live/osc.ts";

const [port, ip, source, lastAzimuth, gain] = process.argv.slice(2);
const socket = createSocket("udp4").bind(0, ip);
await once(socket, "listening");
socket.connect(Number(port), "127.0.0.1");
await once(socket, "connect");

let flooding = true;
process.stdin.resume().on("end", () => {
  flooding = false;
});
const position = (azimuth: number) => message(`/source/${source}/aed`, azimuth, 0, 3);
const packets = Array.from({ length: 200 }, (_, index) => position(index / 2));
let sent = 0;
console.log("flooding");
while (flooding) {
  for (const packet of packets) socket.send(packet);
  sent += packets.length;
  if (sent === 20_000) socket.send(message(`/source/${source}/gain`, Number(gain)));
  await yieldToEvents();
}
socket.send(position(Number(lastAzimuth)), () => socket.close());
console.log(`sent ${sent}`);
