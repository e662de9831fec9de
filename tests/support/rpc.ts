import { once } from "node:events";
import WebSocket from "ws";
import { defer, type Scope } from "./scope.ts";
import type { Server } from "./serve.ts";
import { until } from "./until.ts";

export class RpcError extends Error {
  constructor(
    readonly code: number,
    message: string,
    readonly data?: { address?: string; cause?: string },
  ) {
    super(message);
  }
}

interface Reply {
  result?: unknown;
  error?: { code: number; message: string; data?: RpcError["data"] };
}

/** JSON-RPC over the WebSocket. A refused call rejects with an `RpcError`. */
export class RpcClient {
  /** The params of each `changed` notification so far. */
  readonly changes: Record<string, unknown>[] = [];
  /** Each binary frame so far. */
  readonly frames: Buffer[] = [];
  private readonly waiting = new Map<number, (reply: Reply) => void>();
  private lastId = 0;

  constructor(readonly socket: WebSocket) {
    socket.on("message", (data: Buffer, binary) => {
      if (binary) {
        this.frames.push(data);
        return;
      }
      const message = JSON.parse(data.toString());
      if (message.method === "changed") this.changes.push(message.params);
      this.waiting.get(message.id)?.(message);
      this.waiting.delete(message.id);
    });
    socket.on("error", () => {}); // "close" follows
    socket.on("close", () => {
      for (const answer of this.waiting.values()) {
        answer({ error: { code: 0, message: "The connection closed." } });
      }
    });
  }

  async call<Result = unknown>(method: string, params?: object): Promise<Result> {
    if (this.socket.readyState !== WebSocket.OPEN) throw new RpcError(0, "The connection closed.");
    const id = ++this.lastId;
    const { result, error } = await new Promise<Reply>((answer) => {
      this.waiting.set(id, answer);
      this.socket.send(JSON.stringify({ jsonrpc: "2.0", id, method, params }));
    });
    if (error) throw new RpcError(error.code, error.message, error.data);
    return result as Result;
  }

  get<Result = unknown>(address: string): Promise<Result> {
    return this.call("get", { address });
  }

  set(address: string, value?: unknown): Promise<unknown> {
    return this.call("set", { address, value });
  }

  /** Waits until the value at the address meets the condition, and gives it. */
  async until<Result>(address: string, condition: (value: Result) => boolean): Promise<Result> {
    let value: Result | undefined;
    await until(
      async () => {
        value = await this.get<Result>(address);
        return condition(value);
      },
      () => `${condition} at ${address}, which is ${JSON.stringify(value)}`,
    );
    return value as Result;
  }
}

/** Connects without logging in. */
export async function connectRpc(
  scope: Scope,
  server: Server,
  options?: WebSocket.ClientOptions,
): Promise<RpcClient> {
  const client = new RpcClient(new WebSocket(`ws://127.0.0.1:${server.httpPort}/ws`, options));
  defer(scope, () => client.socket.terminate());
  await once(client.socket, "open");
  return client;
}

/** Connects and logs in with the server's token. */
export async function logIn(scope: Scope, server: Server): Promise<RpcClient> {
  const client = await connectRpc(scope, server);
  await client.call("login", { token: server.token });
  return client;
}
