// OSC written from its specification, so that the tests do not share the server's codec.

import { createSocket, type Socket } from "node:dgram";
import { once } from "node:events";
import { defer, type Scope } from "../support/scope.ts";
import { until } from "../support/until.ts";

export type OscArgument = number | string;

export interface OscMessage {
  address: string;
  types: string;
  values: OscArgument[];
}

function padded(text: string): Buffer {
  const bytes = Buffer.from(text);
  return Buffer.concat([bytes, Buffer.alloc(4 - (bytes.length % 4))]);
}

/** Numbers go as floats. */
export function message(address: string, ...values: OscArgument[]): Buffer {
  const types = values.map((value) => (typeof value === "string" ? "s" : "f")).join("");
  const bodies = values.map((value) => {
    if (typeof value === "string") return padded(value);
    const bytes = Buffer.alloc(4);
    bytes.writeFloatBE(value);
    return bytes;
  });
  return Buffer.concat([padded(address), padded(`,${types}`), ...bodies]);
}

export function bundle(...elements: Buffer[]): Buffer {
  const sized = elements.flatMap((element) => {
    const size = Buffer.alloc(4);
    size.writeUInt32BE(element.length);
    return [size, element];
  });
  return Buffer.concat([padded("#bundle"), Buffer.from([0, 0, 0, 0, 0, 0, 0, 1]), ...sized]);
}

function decode(packet: Buffer): OscMessage {
  let offset = 0;
  const text = () => {
    const end = packet.indexOf(0, offset);
    const read = packet.toString("utf8", offset, end);
    offset = end + 4 - (end % 4);
    return read;
  };
  const address = text();
  const types = text().slice(1);
  const values = [...types].map((type) => {
    if (type === "s") return text();
    offset += 4;
    return type === "f" ? packet.readFloatBE(offset - 4) : packet.readInt32BE(offset - 4);
  });
  return { address, types, values };
}

export class OscClient {
  /** What has come back and has not been taken by `ask`. */
  readonly replies: OscMessage[] = [];

  constructor(private readonly socket: Socket) {
    socket.on("message", (packet) => this.replies.push(decode(packet)));
  }

  send(packet: Buffer): Promise<void> {
    return new Promise((sent, failed) =>
      this.socket.send(packet, (error) => (error ? failed(error) : sent())),
    );
  }

  /** Sends the packet and gives all its replies. A second query marks where they end. */
  async ask(packet: Buffer): Promise<OscMessage[]> {
    await this.send(packet);
    await this.send(message("/rotunda"));
    await until(() => this.replies.at(-1)?.address === "/rotunda", "an OSC reply");
    return this.replies.splice(0).slice(0, -1);
  }
}

export async function connectOsc(scope: Scope, port: number): Promise<OscClient> {
  const socket = createSocket("udp4");
  defer(scope, () => socket.close());
  socket.bind(0, "127.0.0.1");
  await once(socket, "listening");
  socket.connect(port, "127.0.0.1");
  await once(socket, "connect");
  return new OscClient(socket);
}
