// OSCQuery's HTTP and WebSocket sides, for the tests.

import assert from "node:assert/strict";
import { once } from "node:events";
import WebSocket from "ws";
import { defer, type Scope } from "../support/scope.ts";
import type { Server } from "../support/serve.ts";
import { until } from "../support/until.ts";
import { http } from "./http.ts";
import { message } from "./osc.ts";

export interface QueryNode {
  FULL_PATH: string;
  ACCESS: number;
  CONTENTS?: Record<string, QueryNode>;
  TYPE?: string;
  VALUE?: unknown[];
  RANGE?: unknown[];
  UNIT?: unknown[];
  CLIPMODE?: unknown[];
}

export async function query(server: Server, target: string): Promise<QueryNode> {
  const answer = await http(server, target, { headers: { accept: "application/json" } });
  assert.equal(answer.status, 200, `${target}: ${answer.text}`);
  assert.equal(Number(answer.headers["content-length"]), answer.bytes.length);
  return JSON.parse(answer.text);
}

export function methodsOf(node: QueryNode): QueryNode[] {
  return node.CONTENTS ? Object.values(node.CONTENTS).flatMap(methodsOf) : [node];
}

export class QueryClient {
  /** Each binary frame that has not been taken. */
  readonly packets: Buffer[] = [];
  /** Each text frame, as "COMMAND DATA". */
  readonly commands: string[] = [];

  constructor(readonly socket: WebSocket) {
    socket.on("error", () => {}); // "close" follows
    socket.on("message", (data: Buffer, binary) => {
      if (binary) this.packets.push(data);
      else this.commands.push(Object.values(JSON.parse(data.toString())).join(" "));
    });
  }

  /** Sends it for each path. The answer to an OSC query shows that they have been read. */
  async command(command: string, ...paths: string[]): Promise<void> {
    for (const path of paths) this.socket.send(JSON.stringify({ COMMAND: command, DATA: path }));
    this.socket.send(message("/rotunda"));
    const isAnswer = (packet: Buffer) => packet.toString().startsWith("/rotunda\0");
    await until(() => this.packets.some(isAnswer));
    this.packets.splice(this.packets.findIndex(isAnswer), 1);
  }

  /** Fails unless the next packet is this one. */
  async hears(packet: Buffer): Promise<void> {
    const heard = await until(() => this.packets.shift(), `the packet ${packet}`);
    assert.equal(heard.toString("latin1"), packet.toString("latin1"));
  }
}

export async function connectQuery(
  scope: Scope,
  server: Server,
  options?: WebSocket.ClientOptions,
): Promise<QueryClient> {
  const client = new QueryClient(new WebSocket(`ws://127.0.0.1:${server.httpPort}/`, options));
  defer(scope, () => client.socket.terminate());
  await once(client.socket, "open");
  return client;
}
