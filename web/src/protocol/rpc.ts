export const notLoggedIn = -32001;

/** The server's answer to a request that it would not carry out. */
export class Refusal extends Error {
  constructor(
    readonly code: number,
    readonly address: string,
    cause: string,
  ) {
    super(cause);
  }
}

/** The socket closed first, so the request may or may not have been carried out. */
export class Disconnected extends Error {}

export interface Listener {
  opened(): void;
  changed(values: Record<string, unknown>): void;
  /** Any notification but `changed`. */
  notified?(method: string, params: unknown): void;
  binary(buffer: ArrayBuffer): void;
  /** With the server's reason, if it gave one. */
  closed(reason: string): void;
}

export interface Socket {
  call(method: string, params?: object): Promise<unknown>;
  /** Milliseconds of wall-clock time, which runs on during sleep, since the server last spoke. */
  silence(): number;
  /** Tells the listener nothing more. */
  close(): void;
}

interface Message {
  id?: number;
  method?: string;
  params?: Record<string, unknown>;
  result?: unknown;
  error?: { code: number; message: string; data?: { address?: string; cause?: string } };
}

/** JSON-RPC 2.0 over one WebSocket. */
export function openSocket(url: string, listener: Listener): Socket {
  const socket = new WebSocket(url);
  const waiting = new Map<number, { resolve(result: unknown): void; reject(error: Error): void }>();
  let lastId = 0;
  let lastHeard = Date.now();

  function receive({ id, method, params, result, error }: Message): void {
    if (method === "changed" && params) listener.changed(params);
    else if (method) listener.notified?.(method, params);
    if (id === undefined) return;
    const request = waiting.get(id);
    waiting.delete(id);
    if (!error) request?.resolve(result);
    else {
      const { address = "", cause = error.message } = error.data ?? {};
      request?.reject(new Refusal(error.code, address, cause));
    }
  }

  function call(method: string, params: object = {}): Promise<unknown> {
    if (socket.readyState !== WebSocket.OPEN) return Promise.reject(new Disconnected());
    lastId += 1;
    socket.send(JSON.stringify({ jsonrpc: "2.0", id: lastId, method, params }));
    return new Promise((resolve, reject) => waiting.set(lastId, { resolve, reject }));
  }

  function close(): void {
    socket.onopen = socket.onmessage = socket.onclose = null;
    socket.close();
    for (const request of waiting.values()) request.reject(new Disconnected());
    waiting.clear();
  }

  socket.binaryType = "arraybuffer";
  socket.onopen = listener.opened;
  socket.onmessage = ({ data }: MessageEvent<string | ArrayBuffer>) => {
    lastHeard = Date.now();
    if (typeof data === "string") receive(JSON.parse(data));
    else listener.binary(data);
  };
  socket.onclose = ({ reason }) => {
    close();
    listener.closed(reason);
  };
  return { call, close, silence: () => Date.now() - lastHeard };
}
