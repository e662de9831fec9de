import assert from "node:assert/strict";
import type { Jack } from "./jack.ts";
import { Child, program } from "./programs.ts";
import { defer, type Scope, temporaryFolder, writeShow } from "./scope.ts";

export interface ServeOptions {
  /** A show, or the path of its file. Without one, the state folder's show resumes. */
  show?: object | string;
  /** Where a `show` object is written; a new folder unless given. */
  folder?: string;
  /** A new folder unless given. */
  state?: string;
  /** A free one unless given. */
  httpPort?: number;
  args?: string[];
}

export interface Server {
  child: Child;
  httpPort: number;
  oscPort: number;
  token: string;
  /** `http://127.0.0.1:PORT` */
  origin: string;
  /** The link that it printed, with the token. */
  link: string;
  showFile: string | undefined;
  state: string;
  /** Fails on an unclean exit or a sanitizer's report. The scope's end calls it too. */
  stop(): Promise<void>;
  /** Ends it as a power cut would. */
  kill(): Promise<void>;
}

/** Starts `rotunda serve` on loopback, and waits until it listens. */
export async function startServer(
  scope: Scope,
  jack: Jack,
  options: ServeOptions = {},
): Promise<Server> {
  const { show, httpPort = 0, args = [] } = options;
  const state = options.state ?? temporaryFolder(scope);
  const showFile =
    typeof show === "object" ? writeShow(options.folder ?? temporaryFolder(scope), show) : show;
  const child = new Child(
    program("rotunda"),
    [
      "serve",
      ...(showFile === undefined ? [] : [showFile]),
      ...["--bind", "127.0.0.1", "--http-port", String(httpPort), "--osc-port", "0"],
      ...["--state", state, ...args],
    ],
    { env: jack.env },
  );

  let killed = false;
  const kill = async () => {
    killed = true;
    await child.stop("SIGKILL");
  };
  const stop = async () => {
    if (killed) return;
    const { status } = await child.stop();
    assert.equal(status, 0, `serve ended with ${status}:\n${child.output}`);
  };
  defer(scope, stop);

  const [, link = "", origin = "", port, token = ""] = await child.printed(
    /((http:\/\/127\.0\.0\.1:(\d+))\/\S*token=([\w-]+))\s/,
  );
  const [, oscPort] = await child.printed(/Listening: http \d+, osc (\d+)\s/);
  return {
    child,
    httpPort: Number(port),
    oscPort: Number(oscPort),
    token,
    origin,
    link,
    showFile,
    state,
    stop,
    kill,
  };
}
