import assert from "node:assert/strict";
import { test } from "node:test";
import type { Page } from "playwright-core";
import { connectOsc, message } from "../live/osc.ts";
import { until } from "../support/until.ts";
import { phone, startVenue, tablet, untilLive, useTablets } from "./chromium.ts";
import { faults, sizes } from "./faults.ts";
import { awkwardName, button } from "./guests.ts";
import { duet } from "./shows.ts";

const tablets = useTablets();

/** The code's modules, read back from the picture. */
function drawnCode(page: Page, side: number): Promise<string[]> {
  return page.locator(".qr > path").evaluate((path: SVGPathElement, length) => {
    const modules = Array.from({ length }, (_, index) => index + 0.5);
    return modules.map((y) => modules.map((x) => Number(path.isPointInFill({ x, y }))).join(""));
  }, side);
}

async function assertFitsEverywhere(page: Page): Promise<void> {
  for (const size of [...sizes, tablet]) {
    await page.setViewportSize(size);
    await page.locator(`[data-phone="${size === phone}"]`).waitFor();
    assert.deepEqual(await faults(page), [], `at ${size.width}`);
  }
}

test("the People page", async (t) => {
  const { server, rpc } = await startVenue(t, { show: duet, args: ["--trust", "none"] });
  const page = await tablets.open(t, server);
  const dialog = page.getByRole("dialog");
  const monitor = page.getByRole("region", { name: "OSC monitor" });
  const osc = await connectOsc(t, server.oscPort);

  await t.test("invites a performer, changes their part and revokes it", async (t) => {
    await button(page, "People").tap();
    await button(page, "Invite").tap();
    await button(dialog, "Show the invitation").tap();
    await dialog.getByText("Give a name").waitFor();
    await dialog.getByLabel("Name").fill(awkwardName);
    await button(dialog, "2 Cello").tap();
    await dialog.getByRole("button", { name: /^Type Loudest/ }).tap();
    await dialog.getByLabel("Loudest value").fill("-6");
    await page.keyboard.press("Enter");
    assert.deepEqual(await faults(page), []);
    await button(dialog, "Show the invitation").tap();

    const link = await dialog.getByLabel("Link", { exact: true }).inputValue();
    const made = await rpc.call<Record<string, unknown> & { qr: string[] }>("invitation", {
      id: awkwardName,
    });
    assert.deepEqual([made.link, made.role, made.sources, made.cap], [link, "performer", [2], -6]);
    assert.deepEqual(await drawnCode(page, made.qr.length), made.qr);
    await assertFitsEverywhere(page);

    const guest = await tablets.blank(t, phone);
    await guest.goto(link);
    await untilLive(guest);
    await guest.getByText(awkwardName, { exact: true }).waitFor();
    await dialog.getByText("Connected", { exact: true }).waitFor();
    await button(dialog, "Close").tap();
    await page.getByRole("region", { name: "Connected now" }).getByText(awkwardName).waitFor();
    assert.equal((await page.locator("b").count()) + (await guest.locator("b").count()), 0);

    await page.getByRole("button", { name: /Performer of Cello, up to −6 dB/ }).tap();
    await button(dialog, "1 Voice").tap();
    await guest.getByText("You are now: Performer of Voice, Cello, up to −6 dB").waitFor();
    await button(guest, "Mute Voice").waitFor();

    await button(dialog, "Revoke").tap();
    await button(dialog, "Revoke the link").tap();
    await guest.getByRole("heading", { name: "Your invitation was revoked" }).waitFor();
    await page.getByText("Invite a performer, and they scan").waitFor();
  });

  await t.test("says where to send, and admits a sender from any page", async () => {
    await monitor.getByText(`Send OSC to 127.0.0.1, port ${server.oscPort}.`).waitFor();
    await monitor.getByText("No OSC has arrived").waitFor();
    await osc.send(message("/source/1/gain", -9));
    await monitor
      .locator('[data-outcome="ignored"], [data-outcome="refused"]')
      .getByText(/admitted/)
      .waitFor();
    await button(page, "Admit 127.0.0.1").waitFor();
    await assertFitsEverywhere(page);

    await button(page, "Stage").tap();
    await page.getByRole("img", { name: "1 waiting" }).waitFor();
    assert.equal(await rpc.get("/source/1/gain"), 0);
    await button(page, "Admit").tap();
    await page.getByRole("img", { name: "1 waiting" }).waitFor({ state: "detached" });
    await osc.send(message("/source/1/gain", -9));
    await rpc.until("/source/1/gain", (gain) => gain === -9);
  });

  await t.test("shows why a message does nothing, and filters, pauses and clears", async () => {
    await button(page, "People").tap();
    await button(monitor, "Clear").tap();
    await monitor.getByText("No OSC has arrived").waitFor();
    const lines = monitor.getByRole("listitem");
    const untilLines = (count: number) => until(async () => (await lines.count()) === count);
    for (const azimuth of [10, 20, 30]) await osc.ask(message("/source/1/azimuth", azimuth));
    await osc.ask(message("/source/1/gian", awkwardName));
    await lines.filter({ hasText: /Applied.*azimuth 30.*3×/ }).waitFor();
    await lines
      .first()
      .getByText(/nearest is "gain"/)
      .waitFor();
    assert.match(await lines.first().innerText(), /<b>Zoë<\/b>.*🎻/);

    await monitor.getByLabel("Filter").fill("AZIM");
    await untilLines(1);
    await button(monitor, "Problems").tap();
    await monitor.getByText("No message matches.").waitFor();
    await monitor.getByLabel("Filter").fill("");
    await untilLines(1);

    await button(monitor, "Pause").tap();
    await osc.ask(message("/master/mute", 1));
    await page.getByText("Paused. Messages still take effect.").waitFor();
    assert.equal(await lines.count(), 1);
    await button(monitor, "Pause").tap();
    await lines.filter({ hasText: /master\/mute.*engineer/ }).waitFor();
  });
});
