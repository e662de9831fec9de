import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { temporaryFolder } from "../support/scope.ts";
import { startVenue, useTablets } from "./chromium.ts";
import { duet } from "./shows.ts";

const tablets = useTablets();

test("a take and audio are recorded by touch, in view of every page, and replayed", async (t) => {
  const folder = temporaryFolder(t);
  const { server, rpc } = await startVenue(t, { show: duet, folder });
  const page = await tablets.open(t, server);
  const tap = (name: string | RegExp) => page.getByRole("button", { name }).tap();
  const light = page.getByRole("img", { name: "Recording now" });
  const name = "<i>Finale & more";

  await tap(/^Cues/);
  await page.getByLabel("The next take's name").fill(name);
  await tap("Record take");
  await rpc.until<number>("/take/seconds", (seconds) => seconds > 0);
  await rpc.set("/source/1/gain", -9);
  await tap(/^Stage/);
  await light.waitFor();

  await tap(/^Cues/);
  await page.getByRole("group", { name: "What to record" }).getByText("Inputs").tap();
  await tap("Record audio");
  await rpc.until<number>("/record/seconds", (seconds) => seconds > 0);
  await tap(/^Stop audio/);
  await tap(/^Stop take/);
  await light.waitFor({ state: "hidden" });
  await rpc.set("/record/stop"); // answered once the files are closed
  const recording = join(folder, "recordings", await rpc.get<string>("/record/name"));
  assert.deepEqual(readdirSync(recording), ["outputs.wav"]);

  await rpc.set("/source/1/gain", -40);
  await tap(name);
  await page.getByText(`rotunda render '${join(folder, "takes", name)}'`).waitFor();
  await tap("Show help and OSC addresses");
  await page.getByText("/take/audition").waitFor();
  await tap("Replay on the live inputs");
  await rpc.until<number>("/source/1/gain", (gain) => gain === -9);
});
