import { type IncomingHttpHeaders, request } from "node:http";
import { buffer } from "node:stream/consumers";
import type { Server } from "../support/serve.ts";

export interface HttpOptions {
  method?: string;
  headers?: Record<string, string>;
  body?: string;
}

export interface HttpAnswer {
  status: number | undefined;
  headers: IncomingHttpHeaders;
  bytes: Buffer;
  text: string;
}

/** Unlike `fetch`, it sends the path and the headers exactly as given, and unpacks nothing. */
export function http(server: Server, path: string, options: HttpOptions = {}): Promise<HttpAnswer> {
  const { method, headers, body } = options;
  return new Promise((answered, failed) => {
    request({ host: "127.0.0.1", port: server.httpPort, path, method, headers }, (response) => {
      const { statusCode: status, headers } = response;
      buffer(response).then(
        (bytes) => answered({ status, headers, bytes, text: bytes.toString() }),
        failed,
      );
    })
      .on("error", failed)
      .end(body);
  });
}
