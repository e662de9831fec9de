import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { hostname } from "node:os";
import { delimiter, join } from "node:path";
import { after, type TestContext } from "node:test";
import { type Browser, chromium, type Page } from "playwright-core";
import { type Jack, startJack } from "../support/jack.ts";
import { logIn, type RpcClient } from "../support/rpc.ts";
import { defer, type Scope } from "../support/scope.ts";
import { type ServeOptions, type Server, startServer } from "../support/serve.ts";
import { patienceMs } from "../support/until.ts";

export const tablet = { width: 1194, height: 834 };
export const phone = { width: 390, height: 844 };

/** Reaches loopback, but a browser does not count it as secure, as it does 127.0.0.1. */
export const insecureHost = `${hostname()}.local`;

/** Without a GPU, drawing takes most of the tests' time. So pages get every third frame. */
const fewerFrames = `{
  const waiting = new Map();
  let last = 0;
  const nextFrame = requestAnimationFrame;
  const serve = (time) => {
    for (const [id, callback] of [...waiting]) if (waiting.delete(id)) callback(time);
  };
  let asked = false;
  window.cancelAnimationFrame = (id) => waiting.delete(id);
  window.requestAnimationFrame = (callback) => {
    if (!asked) setTimeout(() => nextFrame((time) => { asked = false; serve(time); }), 35);
    asked = true;
    waiting.set(++last, callback);
    return last;
  };
}`;

function findChromium(): string {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const found =
    process.env.CHROMIUM ??
    ["chromium-headless-shell", "chromium"]
      .flatMap((name) => folders.map((folder) => join(folder, name)))
      .find(existsSync);
  assert.ok(found, "Install chromium, or set CHROMIUM to its path.");
  return found;
}

export function launchChromium(): Promise<Browser> {
  return chromium.launch({
    executablePath: findChromium(),
    args: [
      "--disable-gpu",
      "--disable-quic",
      `--host-resolver-rules=MAP ${insecureHost} 127.0.0.1`,
    ],
  });
}

export interface Venue {
  jack: Jack;
  server: Server;
  /** Another client, to see and change the show behind the page's back. */
  rpc: RpcClient;
}

export async function startVenue(scope: Scope, options: ServeOptions): Promise<Venue> {
  const jack = await startJack(scope);
  const server = await startServer(scope, jack, options);
  return { jack, server, rpc: await logIn(scope, server) };
}

export interface Tablets {
  /** A device with storage of its own. An uncaught error or a CSP violation fails the test. */
  blank(test: TestContext, viewport?: typeof tablet): Promise<Page>;
  /** The same, showing the live page. */
  open(test: TestContext, server: Server, viewport?: typeof tablet): Promise<Page>;
}

export async function untilLive(page: Page): Promise<void> {
  await page.getByText(/kHz · DSP/).waitFor();
}

/** One Chromium for all the tests of the calling file. */
export function useTablets(): Tablets {
  let browser: Promise<Browser> | undefined;
  after(async () => (await browser)?.close());

  async function blank(test: TestContext, viewport = tablet): Promise<Page> {
    browser ??= launchChromium();
    const context = await (await browser).newContext({ viewport, hasTouch: true });
    context.setDefaultTimeout(patienceMs);
    await context.addInitScript(fewerFrames);
    const errors: string[] = [];
    const page = await context.newPage();
    page.on("pageerror", (error) => errors.push(String(error)));
    page.on("console", (message) => {
      if (message.text().includes("Content Security Policy")) errors.push(message.text());
    });
    defer(test, async () => {
      await context.close();
      assert.deepEqual(errors, []);
    });
    return page;
  }

  async function open(test: TestContext, server: Server, viewport = tablet): Promise<Page> {
    const page = await blank(test, viewport);
    await page.goto(server.link);
    await untilLive(page);
    return page;
  }

  return { blank, open };
}
