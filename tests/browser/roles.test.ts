import assert from "node:assert/strict";
import { test } from "node:test";
import type { Page } from "playwright-core";
import { connectRpc } from "../support/rpc.ts";
import { until } from "../support/until.ts";
import { phone, startVenue, useTablets } from "./chromium.ts";
import { faults } from "./faults.ts";
import { drag, findPuck, handOn, plan, pointIn, untilPuckAt } from "./fingers.ts";
import { awkwardName, button, joinAsGuest, tabsOf } from "./guests.ts";
import { amber, duet, violet } from "./shows.ts";

const tablets = useTablets();

async function buttonsNamed(page: Page, names: string[]): Promise<string[]> {
  const counts = await Promise.all(names.map((name) => button(page, name).count()));
  return names.filter((_, index) => counts[index]);
}

const engineersButtons = [
  "Mute all",
  "Add source",
  "Remove source",
  "Save",
  "Rig",
  "Speakers",
  "Room",
  "Modulate",
  "Group sources",
  "Solo Cello",
  "Mute Voice",
];

test("roles and holds", async (t) => {
  const venue = await startVenue(t, { show: duet });
  const { server, rpc } = venue;
  const engineer = await tablets.open(t, server);
  const terms = { name: awkwardName, sources: [2], cap: -6 };
  const { id, page } = await joinAsGuest(t, tablets, venue, terms);
  const azimuthOf = (source: number) => rpc.get<number>(`/source/${source}/azimuth`);

  await t.test("a performer is offered only what the server lets them set", async () => {
    assert.deepEqual(await buttonsNamed(engineer, engineersButtons), engineersButtons);
    assert.deepEqual(await buttonsNamed(page, engineersButtons), []);
    assert.deepEqual(await tabsOf(page), ["Stage", "Spectrum"]);
    assert.deepEqual(await faults(page), []);

    const { token } = await rpc.call<{ token: string }>("invitation", { id });
    const script = await connectRpc(t, server);
    await script.call("login", { token });
    await button(page, "Show help and OSC addresses").tap();
    for (const [template, section] of [
      ["upmix", "Stems"],
      ["spectral", "out · scatter"],
      ["point", "out · place"],
    ] as const) {
      await rpc.set("/source/2/template", template);
      await page.getByRole("region", { name: section }).waitFor();
      const closed = page.getByRole("button", { name: /^More in/, expanded: false });
      while (await closed.count()) await closed.first().tap();
      const addresses = await page.locator(".control:not(:has(.readout)) code").allInnerTexts();
      assert.ok(addresses.length > 15, String(addresses));
      // A command has no value to read, and is fired without one.
      for (const address of addresses) {
        await script.set(address, await rpc.get(address).catch(() => undefined));
      }
    }
    await button(page, "Show help and OSC addresses").tap();
    await rpc.until("/source/2/holder", (holder) => holder === "");
  });

  await t.test("others see who holds a source, and the engineer takes it over", async () => {
    const voice = await findPuck(plan(engineer), amber);
    await drag(page, voice, { x: voice.x, y: voice.y + 150 });

    const cello = await findPuck(plan(page), violet);
    const hand = await handOn(page);
    await hand.press(cello);
    await hand.slide({ x: cello.x, y: cello.y + 100 });
    await rpc.until<number>("/source/2/azimuth", (azimuth) => azimuth < -60);
    assert.equal(await azimuthOf(1), 45);

    const row = engineer.getByRole("listitem").filter({ hasText: "Cello" });
    await row.getByText(awkwardName).tap();
    await engineer.getByText(`${awkwardName} holds it.`).waitFor();
    await button(engineer, "Take over").tap();
    await page.getByText("has taken over Cello.").waitFor();
    await rpc.set("/source/2/aed", [-45, 0, 3]);
    await hand.slide({ x: cello.x, y: cello.y + 200 });
    await untilPuckAt(plan(page), violet, cello);
    await hand.lift();
    assert.equal(await azimuthOf(2), -45);

    await button(engineer, "Let go").tap();
    await page.getByText("holds it.").waitFor({ state: "detached" });
    await drag(page, cello, { x: cello.x, y: cello.y + 100 });
    await rpc.until<number>("/source/2/azimuth", (azimuth) => azimuth < -60);
    await rpc.until("/source/2/holder", (holder) => holder === "");
  });

  await t.test("a phone is one pad, for the performer's own source", async () => {
    await page.setViewportSize(phone);
    await page.getByText("Voice", { exact: true }).waitFor({ state: "detached" });
    await until(async () => (await page.getByRole("slider").count()) === 3, "the pad's controls");
    assert.deepEqual(await faults(page), []);
    const before = await rpc.get<number>("/source/2/x");
    const middle = await pointIn(plan(page));
    await drag(page, middle, { x: middle.x - 80, y: middle.y });
    await rpc.until<number>("/source/2/x", (x) => x < before - 1);

    const gain = page.getByRole("slider", { name: "Gain" });
    await rpc.set("/source/2/gain", -30);
    await page.getByText("−30.0 dB").waitFor();
    await drag(page, await pointIn(gain, 0.05), await pointIn(gain, 0.99));
    await rpc.until("/source/2/gain", (level) => level === -6);
  });

  await t.test("made a viewer, they only look and listen", async () => {
    await rpc.call("amend", { id, role: "viewer" });
    await page.getByText("You are now: Viewer").waitFor();
    assert.deepEqual(await tabsOf(page), ["Stage"]);
    const voice = await findPuck(plan(page), amber);
    await drag(page, voice, { x: voice.x, y: voice.y + 100 });
    await untilPuckAt(plan(page), amber, voice);
    await button(page, "Controls").tap();
    await page.getByText("45° left").waitFor();
    assert.equal(await page.locator("[role=slider], [role=switch], input, select").count(), 0);
    assert.deepEqual(await buttonsNamed(page, ["Listen", "Undo", "Mute Cello"]), ["Listen"]);
    await page.close();
  });

  await t.test("a source that is only a bed has no panning controls", async () => {
    const sliders = engineer.getByRole("slider", { name: /^(Azimuth|Elevation|Spread)$/ });
    assert.equal(await sliders.count(), 3);
    await rpc.set("/source/2/template", "ambisonic");
    await until(async () => (await sliders.count()) === 1, "Azimuth alone");
  });

  await t.test("sources added at once get numbers of their own", async () => {
    // This page's request is held up on its way, until the other page has added its source.
    const slow = await tablets.blank(t);
    let passOn: (() => void) | undefined;
    await slow.routeWebSocket(/\/ws$/, (socket) => {
      const onwards = socket.connectToServer();
      socket.onMessage((sent) => {
        if (sent.includes("Harp")) passOn = () => onwards.send(sent);
        else onwards.send(sent);
      });
    });
    await slow.goto(server.link);
    for (const [name, each] of [
      ["Harp", slow],
      ["Horn", engineer],
    ] as const) {
      await button(each, "Add source").tap();
      await each.getByRole("dialog", { name: "New source 3" }).getByLabel("Name").fill(name);
      await button(each, "Add").tap();
    }
    await engineer.getByRole("dialog").waitFor({ state: "detached" });
    (await until(() => passOn, "the slow page's request"))();
    await slow.getByText("/source/4", { exact: true }).waitFor();
    assert.deepEqual(
      [await rpc.get("/source/3/name"), await rpc.get("/source/4/name")],
      ["Horn", "Harp"],
    );
  });
});
