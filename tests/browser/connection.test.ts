import assert from "node:assert/strict";
import { test } from "node:test";
import type { Page } from "playwright-core";
import { until } from "../support/until.ts";
import { startVenue, untilLive, useTablets } from "./chromium.ts";
import { findPuck, handOn, plan, pointIn, untilPuckAt } from "./fingers.ts";
import { amber, duet } from "./shows.ts";

const tablets = useTablets();

interface Network {
  /** Sockets open now, and those opened before `wake`, stay open and never carry anything again. */
  sleep(): void;
  wake(): void;
  /** Keeps back the server's text messages; the result lets one through, and says if it had one. */
  holdReplies(): () => boolean;
}

async function interpose(page: Page): Promise<Network> {
  let era = 0;
  let isAsleep = false;
  let held: (() => void)[] | undefined;
  await page.routeWebSocket(/\/ws$/, (browser) => {
    const born = era;
    const server = browser.connectToServer();
    const isAlive = (): boolean => born === era && !isAsleep;
    browser.onMessage((message) => isAlive() && server.send(message));
    server.onMessage((message) => {
      if (held && typeof message === "string") held.push(() => browser.send(message));
      else if (isAlive()) browser.send(message);
    });
  });
  return {
    sleep() {
      isAsleep = true;
    },
    wake() {
      era += 1;
      isAsleep = false;
    },
    holdReplies() {
      held = [];
      return () => {
        const next = held?.shift();
        if (next) next();
        else held = undefined;
        return next !== undefined;
      };
    },
  };
}

test("a browser that slept looks stale, then shows the true state and replays nothing", async (t) => {
  const { server, rpc } = await startVenue(t, { show: duet });
  const page = await tablets.blank(t);
  const network = await interpose(page);
  await page.goto(server.link);
  await untilLive(page);
  const voice = await findPuck(plan(page), amber);
  const middle = await pointIn(plan(page));

  network.sleep();
  const hand = await handOn(page);
  await hand.press(voice);
  await hand.slide({ x: voice.x, y: voice.y + 200 });
  await rpc.set("/source/1", { name: "Soprano", xyz: [0, 0, 0] });
  await rpc.call("delete", { address: "/source/2" });
  await page.getByText("Offline").waitFor();
  assert.ok(await page.getByRole("button", { name: "Mute all" }).isDisabled());
  const workspace = page.locator(".workspace");
  await until(() =>
    workspace.evaluate((element) => Number(getComputedStyle(element).opacity) < 0.5),
  );

  network.wake();
  await untilLive(page);
  await hand.slide({ x: voice.x, y: voice.y + 250 });
  await hand.lift();
  await page.getByRole("button", { name: "Mute Soprano" }).tap();
  await rpc.until<boolean>("/source/1/mute", Boolean);
  assert.deepEqual(await rpc.get("/source/1/xyz"), [0, 0, 0]);
  assert.equal(await page.getByRole("listitem").count(), 1);
  await rpc.set("/source/1/mute", false);
  await untilPuckAt(plan(page), amber, middle);
});

test("late echoes never pull a slider back, and the last move arrives", async (t) => {
  const { server, rpc } = await startVenue(t, { show: duet });
  const page = await tablets.blank(t);
  const network = await interpose(page);
  await page.goto(server.link);
  const spread = page.getByRole("slider", { name: "Spread" });
  const [from, to] = [await pointIn(spread, 0.1), await pointIn(spread, 0.7)];

  const releaseOne = network.holdReplies();
  const hand = await handOn(page);
  await hand.press(from);
  await hand.slide(to);
  await hand.lift();
  do assert.equal(await spread.getAttribute("aria-valuenow"), "0.6");
  while (releaseOne());
  await rpc.until<number>("/source/1/spread", (value) => value === 0.6);
});

test("the page says when JACK has gone, and when it is back", async (t) => {
  const { jack, server } = await startVenue(t, { show: duet });
  const page = await tablets.open(t, server);
  await jack.stop();
  await page.getByText("No JACK", { exact: true }).waitFor();
  await jack.start();
  await untilLive(page);
});

test("a stranger is asked for the link, and stays paired afterwards", async (t) => {
  const { server } = await startVenue(t, { show: duet, args: ["--trust", "none"] });
  const page = await tablets.blank(t);
  await page.goto(server.origin);
  await page.getByLabel("Link or token").fill("not-the-token");
  assert.equal(await page.getByText("Voice").count(), 0);
  await page.getByRole("button", { name: "Pair" }).tap();
  await page.getByRole("alert").getByText("did not accept").waitFor();

  await page.getByLabel("Link or token").fill(server.link);
  await page.getByRole("button", { name: "Pair" }).tap();
  await untilLive(page);
  await page.reload();
  await untilLive(page);
});

test("the link pairs at once, and its token leaves the address bar", async (t) => {
  const { server } = await startVenue(t, { show: duet, args: ["--trust", "none"] });
  const page = await tablets.open(t, server);
  await until(() => page.url() === `${server.origin}/`);
  await page.reload();
  await untilLive(page);
});
