import assert from "node:assert/strict";
import { test } from "node:test";
import { responseAt } from "../../web/src/graph/equaliser-response.ts";
import { outputPorts, startProbe } from "../support/probe.ts";
import { until } from "../support/until.ts";
import { phone, useTablets } from "./chromium.ts";
import { faults, sizes } from "./faults.ts";
import { drag, handOn, pointIn } from "./fingers.ts";
import {
  button,
  choose,
  dragWire,
  middleOf,
  nodes,
  openGraph,
  widthOf,
  wire,
} from "./graph-hands.ts";
import { lattice } from "./graphs.ts";

const tablets = useTablets();
const chain = {
  echo: { type: "delay" },
  trim: { type: "gain", in: ["echo.1"], gain: -6 },
  out: { type: "place", in: ["trim.1"] },
};

function isList(...entries: string[]): (list: string[]) => boolean {
  return (list) => String(list) === String(entries);
}

test("a graph built by touch splits two tones, and delays one behind the listener", async (t) => {
  const { jack, rpc, page } = await openGraph(t, tablets, { out: { type: "place" } });
  const middle = await middleOf(wire(page, "input.mono", "out"));
  await page.touchscreen.tap(middle.x, middle.y);
  await button(page, "Insert node").tap();
  await choose(page, "bands");
  await rpc.set(`${nodes}/bands/route`, [1, 1, 2, 2]);
  const outlet = await pointIn(button(page, "Outlet bands 2"));
  await drag(page, outlet, { x: outlet.x + 40, y: outlet.y + 130 });
  await choose(page, "delay");
  await button(page, "Add node").tap();
  await choose(page, "place");
  await page.getByLabel("Offset").fill("180, 0");
  await dragWire(page, "Outlet delay", "Inlet place");
  await rpc.until(`${nodes}/place/in`, isList("delay.1"));
  assert.equal(await widthOf(wire(page, "delay.1", "place")), 1);

  const play = [200, 8000].map((frequency) => ({ port: "rotunda:in_1", frequency }));
  const probe = await startProbe(t, jack, { play, record: outputPorts(4) });
  const onlyOn = (speaker: number) => (levels: number[]) =>
    levels.every((level, index) => (index + 1 === speaker ? level > -13 : level < -53));
  await probe.untilLevels(200, onlyOn(1));
  await probe.untilLevels(8000, onlyOn(3));
  await until(async () => (await widthOf(wire(page, "delay.1", "place"))) > 4, "a lit wire");

  // Cutting the wire into the split ends both tones at once, so their ends show the delay.
  const { channels, rate } = await probe.record(0.6, () => rpc.set(`${nodes}/bands/in`, []));
  const ends = channels.map((samples) =>
    Array.from(samples, (each) => Math.abs(each) > 0.12).lastIndexOf(true),
  );
  const lag = (1000 * ((ends[2] ?? 0) - (ends[0] ?? 0))) / rate;
  assert.ok(Math.abs(lag - 250) < 10, `${lag} ms`);
});

test("a cycle is refused by name; removing heals, and every edit is undone", async (t) => {
  const { rpc, page } = await openGraph(t, tablets, chain);
  await rpc.set("/modulator/1", { target: `${nodes}/trim/gain` });
  const before = await rpc.get(nodes);
  await dragWire(page, "Outlet trim", "Inlet echo");
  assert.match(await page.getByRole("alert").innerText(), /cycle: echo → trim → echo/);
  assert.deepEqual(await rpc.get(nodes), before);

  await button(page, "echo, delay").tap();
  await button(page, "Bypass").tap();
  await rpc.until(`${nodes}/echo/bypass`, Boolean);
  await button(page, "trim, gain").tap();
  await button(page, "Remove node").tap();
  await rpc.until(`${nodes}/out/in`, isList("echo.1"));
  await button(page, "Outlet input mono").tap();
  await button(page, "Inlet out").tap();
  await rpc.until(`${nodes}/out/in`, isList("input.mono"));
  await page.getByLabel("And from").selectOption({ label: "Cello input mono" });
  await button(page, "Cello input").waitFor();
  await button(page, "Inlet echo").tap();
  await button(page, "Remove wire").tap();
  await page.getByText("Removed the wire from input mono to echo").waitFor();

  for (const step of [
    "Removed the wire",
    "Wired Cello",
    "Wired input",
    "Removed trim",
    "Bypassed",
  ]) {
    await page.keyboard.press("Control+z");
    await page.getByText(`Undone: ${step}`).waitFor();
  }
  assert.deepEqual(await rpc.get(nodes), before);
  assert.equal(await rpc.get("/modulator/1/target"), `${nodes}/trim/gain`);
});

test("the keyboard wires, and its Delete takes the node and not the source", async (t) => {
  const { rpc, page } = await openGraph(t, tablets, chain);
  for (const key of ["ArrowRight", "Tab", "Enter", "ArrowRight", "ArrowRight", "Tab", "Enter"]) {
    await page.keyboard.press(key);
  }
  await rpc.until(`${nodes}/trim/in`, isList("input.mono"));
  await page.keyboard.press("Delete");
  await rpc.until<object>(nodes, (left) => String(Object.keys(left).sort()) === "echo,out");
});

test("a template is saved, replaced whole after asking, applied and deleted", async (t) => {
  const { rpc, page } = await openGraph(t, tablets, chain);
  await rpc.set("/template/slap", { node: { old: { type: "place" } } });
  await button(page, "Templates").tap();
  for (const [name, answer] of [
    ["a/b", /letters/],
    ["upmix", /ready-made/],
    ["slap", /Replace it/],
  ] as const) {
    await page.getByLabel("Template name").fill(name);
    await page.getByRole("dialog").getByRole("button", { name: "Save" }).tap();
    await page.getByRole("alert").getByText(answer).waitFor();
  }
  assert.equal(await rpc.get("/template/slap/node/old/type"), "place");
  await button(page, "Replace").tap();
  await page.getByText("Saved the template slap").waitFor();
  assert.deepEqual(await rpc.get("/template/slap/node"), await rpc.get(nodes));

  await page.keyboard.press("2");
  await button(page, "Templates").tap();
  await button(page, "slap 3 nodes").tap();
  await button(page, "trim, gain").waitFor();
  assert.deepEqual(await rpc.get("/source/2/node"), await rpc.get(nodes));
  await button(page, "Stage").tap();
  assert.equal(await page.getByLabel("Template").inputValue(), "slap");
  await button(page, "Graph").tap();
  await button(page, "Templates").tap();
  await button(page, "Delete slap").tap();
  await rpc.until<object>("/template", (saved) => Object.keys(saved).length === 0);
});

test("an equaliser's points are dragged, and it sounds as its curve says", async (t) => {
  const eq = { type: "eq", highpass: 90, lowpass: 9000, low_gain: -5, high_gain: 4 };
  const { jack, rpc, page } = await openGraph(t, tablets, {
    eq,
    out: { type: "place", in: ["eq.1"] },
  });
  await button(page, "eq, eq").tap();
  const start = await pointIn(page.getByTitle("Peak 2"));
  await drag(page, start, { x: start.x + 20, y: start.y + 40 });
  await rpc.until<number>(`${nodes}/eq/gain2`, (gain) => gain < -10);
  const values = await rpc.get<Record<string, number>>(`${nodes}/eq`);
  assert.ok(Number(values.frequency2) > 1200, `${values.frequency2} Hz`);

  const tones = [100, 1300, 10000];
  const play = tones.map((frequency) => ({ port: "rotunda:in_1", frequency, amplitude: 0.1 }));
  const probe = await startProbe(t, jack, { play, record: outputPorts(1) });
  for (const hertz of tones) {
    const wanted = -20 + responseAt(hertz, (key) => Number(values[key]), jack.rate);
    await probe.untilLevels(hertz, ([level = 0]) => Math.abs(level - wanted) < 0.1);
  }
  const picture = page.getByLabel("Spectrum after the equaliser");
  const isPainted = (canvas: HTMLCanvasElement) =>
    canvas.getContext("2d")?.getImageData(0, 0, canvas.width, canvas.height).data.some(Boolean);
  await until(() => picture.evaluate(isPainted), "the spectrum");

  // Coming back into view reconnects and empties the meters, so the page has to ask again.
  await page.evaluate(() => document.dispatchEvent(new Event("visibilitychange")));
  await until(() => picture.evaluate(isPainted), "the spectrum after reconnecting");
  await rpc.set("/source/1/template", "point");
  await until(async () => (await widthOf(wire(page, "input.mono", "out"))) > 3, "a lit wire");
});

test("every type of node can be added, and a splitter leads to the Spectrum page", async (t) => {
  const { page } = await openGraph(t, tablets, chain);
  await button(page, "Add node").tap();
  const types = await page.getByRole("dialog").locator("strong").allInnerTexts();
  for (const type of types) {
    await choose(page, type);
    await page.keyboard.press("a");
  }
  await button(page, "Close").tap();
  await button(page, "bands, bands").press("Enter");
  await button(page, "Draw its bands").tap();
  await page.getByRole("button", { name: "Route", pressed: true }).waitFor();
});

test("everything fits at every size, and 64 nodes can be zoomed into", async (t) => {
  const { rpc, page } = await openGraph(t, tablets, {});
  await rpc.set("/source/1/template", "upmix");
  await button(page, "split, ambience").tap();
  for (const size of sizes) {
    await page.setViewportSize(size);
    await page.locator(`[data-phone="${size === phone}"]`).waitFor();
    for (const name of ["Add node", "Templates"]) {
      await button(page, name).tap();
      assert.deepEqual(await faults(page), [], `at ${size.width}, after ${name}`);
      await button(page, "Close").tap();
    }
  }
  await rpc.set("/source/3", { name: "Lattice", node: lattice() });
  await page.getByRole("button", { name: "Lattice in 3" }).tap();
  const box = button(page, "n3_3, gain");
  const small = (await box.boundingBox())?.width ?? 0;
  const { x, y } = await pointIn(box);
  const hand = await handOn(page);
  await hand.press({ x, y: y - 10 }, { x, y: y + 10 });
  await hand.slide({ x, y: y - 40 }, { x, y: y + 40 });
  await hand.lift();
  await until(async () => ((await box.boundingBox())?.width ?? 0) > 1.5 * small, "a pinch to zoom");
});
