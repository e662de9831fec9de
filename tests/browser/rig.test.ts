import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { isDeepStrictEqual } from "node:util";
import { peak } from "../support/audio.ts";
import { outputPorts, startProbe } from "../support/probe.ts";
import { until } from "../support/until.ts";
import { startVenue, useTablets } from "./chromium.ts";
import { faults, sizes } from "./faults.ts";
import { drag, handOn, pointIn } from "./fingers.ts";
import {
  assertNear,
  largeRig,
  markOf,
  openPanel,
  type Speakers,
  tap,
  type,
  typeSlider,
} from "./rig-hands.ts";
import { duet } from "./shows.ts";

const tablets = useTablets();

test("the Rig page", async (t) => {
  const { jack, server, rpc } = await startVenue(t, { show: duet });
  const page = await tablets.open(t, server);
  await tap(page, "Rig");
  const speakers = () => rpc.get<Speakers>("/speaker");
  const untilCount = (count: number) =>
    rpc.until<Speakers>("/speaker", (all) => Object.keys(all).length === count);
  const untilAt = (number: number, place: number[]) =>
    rpc.until<number[]>(`/speaker/${number}/xyz`, (xyz) =>
      xyz.every((part, axis) => Math.abs(part - (place[axis] ?? NaN)) < 0.02),
    );
  const start = await rpc.get("/");
  async function undoToStart(steps: number): Promise<void> {
    for (let step = 0; step < steps; step += 1) await rpc.call("undo");
    assert.deepEqual(await rpc.get("/"), start);
  }
  const corner = 3 * Math.SQRT1_2;

  await t.test("each finger drags its own speaker, and is one step to undo", async () => {
    await page.getByRole("button", { name: "4 warnings" }).waitFor();
    const [left, right] = [await markOf(page, 1), await markOf(page, 2)];
    const metre = (right.x - left.x) / (2 * corner);
    const hand = await handOn(page);
    await hand.press(left, right);
    await hand.slide({ x: left.x + metre, y: left.y }, { x: right.x, y: right.y + 2 * metre });
    await hand.lift();
    await untilAt(1, [1 - corner, corner, 0]);
    await untilAt(2, [corner, corner - 2, 0]);
    const [back, front] = [await markOf(page, 3, "the side"), await markOf(page, 1, "the side")];
    await drag(page, front, { x: front.x, y: front.y - (front.x - back.x) / (4 * corner) });
    await untilAt(1, [1 - corner, corner, 0.5]);
    await type(page, "X", "−1,25 m");
    await untilAt(1, [-1.25, corner, 0.5]);
    await undoToStart(4);
  });

  await t.test("the map shows the panner's energy vector", async () => {
    await openPanel(page, "Check");
    await page.getByRole("button", { name: /^Speakers 2 and 1 are 90° apart/ }).waitFor();
    await page.getByText("At azimuth 0°, elevation 0°: sharpness 0.71, and 0° from true").waitFor();
    // 15° from a speaker: tan(error + 15°) = tan² 15°, so the image is 11° nearer to it.
    const spot = await pointIn(page.getByLabel("Map of phantom images"), 0.5 - 30 / 360);
    await page.touchscreen.tap(spot.x, spot.y);
    await page
      .getByText("At azimuth 30°, elevation 0°: sharpness 0.94, and 11° from true")
      .waitFor();
    await tap(page, "Ambi");
    await page.getByText("sharpness 0.71, and 0° from true").waitFor();
    await assert.rejects(rpc.call("rig_check", { panner: "wfs" }), /"panner" must be/);
    await assert.rejects(rpc.call("rig_check", { distance: "far" }), /"distance" must be/);
    await assert.rejects(rpc.call("rig_check", { order: 8 }), /"order" must be/);
  });

  await t.test("shapes are previewed, then used or added", async () => {
    await openPanel(page, "Layout");
    await tap(page, "Dome");
    await typeSlider(page, "Speakers", "13");
    await page.locator('.rig-preview > [data-number="13"]').first().waitFor();
    assert.deepEqual(await rpc.get("/"), start);
    await tap(page, "Use as rig");
    const dome = Object.values(await untilCount(13));
    assertNear(
      dome.map(({ aed }) => aed[1] ?? NaN),
      [...Array(7).fill(0), ...Array(5).fill(45), 90],
      0.1,
    );
    await tap(page, "Line");
    await typeSlider(page, "Speakers", "3");
    await tap(page, "Add to rig");
    await untilAt(14, [-3, 3, 0]);
    await untilAt(16, [3, 3, 0]);
    await tap(page, "Arc", "Use as rig");
    assertNear(
      Object.values(await untilCount(3)).map(({ aed }) => aed[0] ?? NaN),
      [60, 0, -60],
      0.1,
    );
    await tap(page, "Amid the mains");
    await untilAt(2, [0, 0.75, 0]);
    const onSpeaker = await markOf(page, 1);
    await tap(page, "Place it");
    await page.touchscreen.tap(onSpeaker.x, onSpeaker.y);
    await untilAt(1, [0, 0, 0]);
    await undoToStart(5);
  });

  await t.test("files and presets come in at a radius, and go out again", async () => {
    const upload = (name: string, text: string) =>
      page
        .locator(".rig-panel input[type=file]")
        .setInputFiles({ name, mimeType: "text/plain", buffer: Buffer.from(text) });
    await upload("notes.txt", "Bring gaffer tape");
    await page.locator(".rig-panel").getByRole("alert").waitFor();
    assert.ok(await page.getByRole("button", { name: "Use as rig" }).isDisabled());
    await tap(page, "Cancel");
    await upload(
      "hall.csv",
      "channel,azimuth,elevation,distance,name\n1,90,0,1,<b>Bar\n2,0,0,1,Stage\n",
    );
    await typeSlider(page, "Radius", "4");
    await tap(page, "Use as rig");
    assert.equal((await untilCount(2))[1]?.name, "<b>Bar");
    assertNear(
      [...((await speakers())[1]?.xyz ?? []), await rpc.get("/rig/radius")],
      [-4, 0, 0, 4],
      0.001,
    );
    for (const [caption, pattern] of [
      ["CSV", /<b>Bar/],
      ["IEM JSON", /"Loudspeakers"/],
    ] as const) {
      const [download] = await Promise.all([page.waitForEvent("download"), tap(page, caption)]);
      assert.match(readFileSync(await download.path(), "utf8"), pattern);
    }
    await tap(page, "5.1", "Use as rig");
    assert.equal((await untilCount(6))[4]?.kind, "sub");
    await undoToStart(2);
  });

  await t.test("a sub is added, patched, equalised and sent to, and noise stops", async () => {
    await tap(page, "Add speaker", "Sub");
    await rpc.until("/speaker/5/kind", (kind) => kind === "sub");
    const play = [{ port: "rotunda:in_1", frequency: 800 }];
    const probe = await startProbe(t, jack, { play, record: outputPorts(5) });
    await page.getByLabel("Port", { exact: true }).selectOption("system:playback_8");
    await until(async () =>
      (await jack.graph()).get("rotunda:out_5")?.includes("system:playback_8"),
    );
    await typeSlider(page, "Voice", "-6");
    const untilSubAt = (level: number) =>
      probe.untilLevels(800, (levels) => Math.abs((levels[4] ?? 0) - level) < 0.2);
    await untilSubAt(-18.04);
    await page.getByTitle("Peak 2").scrollIntoViewIfNeeded();
    const point = await pointIn(page.getByTitle("Peak 2"));
    await drag(page, point, { x: point.x, y: point.y + (220 * 12) / 56 });
    await untilSubAt(-30.04);

    await probe.setTone(0, 800, 0);
    const untilSounding = (wanted: number[]) =>
      until(async () => {
        const { channels } = await probe.record(0.1);
        const heard = channels.flatMap((samples, index) =>
          peak(samples) > 1e-3 ? [index + 1] : [],
        );
        return isDeepStrictEqual(heard, wanted);
      }, `sound on ${wanted}`);
    await tap(page, "Noise");
    await untilSounding([5]);
    await page.getByRole("button", { name: /^Stop the noise/ }).tap();
    await untilSounding([]);
    await openPanel(page, "Tune");
    await tap(page, "Walk round the speakers");
    await page.getByRole("button", { name: /^Stop the walk/ }).waitFor();
    await tap(page, "Stage");
    await rpc.until("/rig/walking", (walking) => !walking);
    await untilSounding([]);
    await undoToStart(5);
  });

  await t.test("it fits with 105 speakers and with none", async () => {
    async function look(): Promise<void> {
      for (const size of sizes.slice(0, 3)) {
        await page.setViewportSize(size);
        for (const name of ["Layout", "Speaker", "Tune", "Check"]) {
          await openPanel(page, name);
          assert.deepEqual(await faults(page), [], `${name} at ${size.width}`);
        }
      }
    }
    await tap(page, "Rig");
    await rpc.set("/speaker", largeRig);
    await page.getByRole("button", { name: "1 warning" }).waitFor();
    await page.touchscreen.tap(...(Object.values(await markOf(page, 1)) as [number, number]));
    await look();
    const changes = Object.keys(largeRig).map((key) => ({
      address: "/delete",
      value: `/speaker/${key}`,
    }));
    await rpc.call("edit", { changes });
    await page.getByText("There are no mains to check.").waitFor();
    await look();
  });
});
