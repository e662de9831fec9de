import assert from "node:assert/strict";
import { test } from "node:test";
import { connectOsc, message } from "../live/osc.ts";
import { plugInMidi } from "../support/midi.ts";
import { startVenue, useTablets } from "./chromium.ts";
import { duet } from "./shows.ts";

const tablets = useTablets();

test("a fader is learnt from a control, drawn live, shaped, re-aimed and removed", async (t) => {
  const { jack, server, rpc } = await startVenue(t, { show: duet });
  const fader = await connectOsc(t, server.oscPort);
  const address = "/<b>fader";
  const page = await tablets.open(t, server);
  const dialog = page.getByRole("dialog");
  const tap = (name: string) => page.getByRole("button", { name, exact: true }).tap();

  await page.keyboard.press("?");
  await tap("Learn Voice gain");
  await dialog.getByText("Move a control").waitFor();
  await tap("Cancel");
  await dialog.getByText("No control yet").waitFor();
  await tap("Learn");
  await dialog.getByText("Move a control").waitFor();
  await Promise.all([0, 200].map((value) => fader.send(message(address, value))));
  await dialog.getByRole("status").getByText(address, { exact: true }).waitFor();
  await page.keyboard.press("?");

  await dialog
    .getByLabel("Curve", { exact: true })
    .and(page.locator("select"))
    .selectOption("linear");
  await rpc.until("/mapping/1/curve", (curve) => curve === "linear");
  await fader.send(message(address, 50));
  await dialog.getByText("Raise the control").waitFor();
  assert.equal(await rpc.get("/source/1/gain"), 0);
  for (const value of [200, 150]) await fader.send(message(address, value));
  await rpc.until("/source/1/gain", (gain) => gain === -24);
  await dialog.locator("output").getByText("−24.0 dB").waitFor();
  assert.match((await dialog.locator(".mapping-dot").getAttribute("style")) ?? "", /75%.*25%/);

  await dialog.getByLabel("Drives").selectOption({ label: "Cello" });
  await dialog.getByLabel("Parameter").selectOption("azimuth");
  await page.getByRole("dialog", { name: "Cello azimuth" }).waitFor();
  await tap("Reverse");
  await rpc.until("/mapping/1/output", (ends) => String(ends) === "-180,180");
  await tap("Close");

  await tap("People");
  await tap("Mappings");
  await tap("Mappings");
  const keyboard = await plugInMidi(t, jack, "software");
  await page.getByRole("switch", { name: keyboard.port }).tap();
  await rpc.until<string[]>("/midi/connected", (ports) => ports.includes(keyboard.port));
  keyboard.send([0x90, 60, 99]);
  await page.getByText("note 60, channel 1: 99").waitFor();

  await rpc.set("/delete", "/source/2");
  await page.getByText("Does nothing: there is no source 2.").waitFor();
  await tap("Edit the mapping of Source 2 azimuth");
  await tap("Remove mapping");
  await rpc.until<object>("/mapping", (mappings) => Object.keys(mappings).length === 0);
  await page.keyboard.press("Control+z");
  await page.getByRole("switch", { name: "Mapping of Source 2 azimuth" }).tap();
  await rpc.until("/mapping/1/enabled", (enabled) => !enabled);
});
