import assert from "node:assert/strict";
import { type TestContext, test } from "node:test";
import type { JSHandle, Locator, Page } from "playwright-core";
import { until } from "../support/until.ts";
import { startVenue, untilLive, useTablets } from "./chromium.ts";
import { findPuck, flick, handOn, type Point, plan, pointIn } from "./fingers.ts";
import { amber, duet, violet } from "./shows.ts";

const tablets = useTablets();
/** Small, because WebGL is drawn in software here. */
const viewport = { width: 900, height: 560 };

function toggle(page: Page, name: "Plan" | "3D"): Promise<void> {
  return page.getByRole("button", { name, exact: true }).tap();
}

async function open3d(t: TestContext, show: object) {
  const venue = await startVenue(t, { show });
  const page = await tablets.open(t, venue.server, viewport);
  await toggle(page, "3D");
  const canvas = page.getByLabel(/^The room in 3D/);
  return { ...venue, page, canvas, middle: await pointIn(canvas) };
}

function contextOf(canvas: Locator): Promise<JSHandle<WebGL2RenderingContext | null>> {
  return canvas.evaluateHandle((element: HTMLCanvasElement) => element.getContext("webgl2"));
}

/** The middle of the pixels that are near a colour, and how many they are. */
function look(
  canvas: Locator,
  color: string,
  tolerance: number,
): Promise<Point & { count: number }> {
  const channels = [1, 3, 5].map((at) => Number.parseInt(color.slice(at, at + 2), 16));
  return canvas.evaluate(
    async (element: HTMLCanvasElement, { wanted, most }) => {
      await new Promise(requestAnimationFrame); // WebGL keeps a picture only until it is shown
      const { width, height } = element;
      const copy = new OffscreenCanvas(width, height).getContext("2d");
      copy?.drawImage(element, 0, 0);
      const bytes = copy?.getImageData(0, 0, width, height).data ?? [];
      let [x, y, count] = [0, 0, 0];
      for (let pixel = 0; pixel < width * height; pixel += 1) {
        if (wanted.some((part, at) => Math.abs((bytes[4 * pixel + at] ?? 0) - part) > most))
          continue;
        [x, y, count] = [x + (pixel % width), y + Math.floor(pixel / width), count + 1];
      }
      const { left, top } = element.getBoundingClientRect();
      return { x: left + x / count, y: top + y / count, count };
    },
    { wanted: channels, most: tolerance },
  );
}

async function find(
  canvas: Locator,
  color: string,
  isRight: (at: Point) => boolean = () => true,
  tolerance = 2,
): Promise<Point> {
  let seen: object | undefined;
  return until(
    async () => {
      const { x, y, count } = await look(canvas, color, tolerance);
      seen = { x, y, count };
      return count > 20 && isRight({ x, y }) && { x, y };
    },
    () => `${color} where ${isRight}; last seen ${JSON.stringify(seen)}`,
  );
}

test("three.js is fetched only when asked for, and missing WebGL is explained", async (t) => {
  const { server } = await startVenue(t, { show: duet });
  const page = await tablets.blank(t, viewport);
  await page.addInitScript(`{
    const { getContext } = HTMLCanvasElement.prototype;
    HTMLCanvasElement.prototype.getContext = function (kind, options) {
      return kind === "2d" ? getContext.call(this, kind, options) : null;
    };
  }`);
  const scripts: Promise<string>[] = [];
  page.on("response", (response) => {
    if (response.url().endsWith(".js")) scripts.push(response.text());
  });
  const hasThree = async () => (await Promise.all(scripts)).join().includes("WebGLRenderer");
  await page.goto(server.link);
  await untilLive(page);
  await findPuck(plan(page), amber);
  assert.equal(await hasThree(), false);

  await toggle(page, "3D");
  await page.getByText(/needs WebGL 2/).waitFor();
  assert.equal(await hasThree(), true);
  await toggle(page, "Plan");
  await findPuck(plan(page), amber);
});

test("a source shows where it is, a tap selects it, and a lost context comes back", async (t) => {
  const { page, rpc, canvas, middle } = await open3d(t, duet);
  const voice = await find(canvas, amber, ({ x, y }) => x < middle.x - 50 && y < middle.y);
  const cello = await find(canvas, violet, ({ x }) => Math.abs(x + voice.x - 2 * middle.x) < 10);
  await page.touchscreen.tap(cello.x, cello.y);
  await page.locator(".inspector").getByText("/source/2", { exact: true }).waitFor();

  await rpc.set("/source/1/xyz", [0, -2, 0]);
  await find(canvas, amber, ({ x, y }) => Math.abs(x - middle.x) < 5 && y > middle.y);
  await rpc.set("/source/1/xyz", [0, 0, 2.5]);
  await find(canvas, amber, ({ x, y }) => Math.abs(x - middle.x) < 5 && y < voice.y - 20);

  const first = await contextOf(canvas);
  const loss = await first.evaluateHandle((gl) => gl?.getExtension("WEBGL_lose_context"));
  await loss.evaluate((extension) => extension?.loseContext());
  await page.getByText(/paused 3D graphics/).waitFor();
  await loss.evaluate((extension) => extension?.restoreContext());
  await page.getByText(/paused 3D graphics/).waitFor({ state: "detached" });
  await find(canvas, amber);

  await loss.evaluate((extension) => extension?.loseContext());
  await page.getByRole("button", { name: "Restart the 3D view" }).tap();
  await find(canvas, amber);

  const context = await contextOf(canvas);
  await toggle(page, "Plan");
  await until(() => context.evaluate((gl) => gl?.isContextLost()), "the context to be given up");
});

test("a drag turns the view, a pinch zooms it, and keys do both", async (t) => {
  const source = { 1: { color: amber, xyz: [0, 1.5, 0] }, 2: { color: violet, xyz: [1, 0, 0] } };
  const { page, canvas, middle } = await open3d(t, { layout: "ring4", source });
  const across = (pixels: number): Point => ({ x: middle.x + pixels, y: middle.y + 100 });
  const start = await find(canvas, amber);

  // The near side of the room follows the finger, so the front goes the other way.
  await flick(page, across(-70), across(70));
  await find(canvas, amber, ({ x }) => x < start.x - 50);
  await page.getByLabel("Back to the starting view").tap();
  await find(canvas, amber, ({ x, y }) => Math.hypot(x - start.x, y - start.y) < 2);

  const offset = (await find(canvas, violet)).x - middle.x;
  const hand = await handOn(page);
  await hand.press(across(-50), across(50));
  await hand.slide(across(-100), across(100));
  await hand.lift();
  await find(canvas, violet, ({ x }) => x - middle.x > 1.8 * offset);

  await page.keyboard.press("f");
  await find(canvas, violet, ({ x }) => x - middle.x < 1.2 * offset);
  await page.keyboard.press("+");
  const zoomed = await find(canvas, violet, ({ x }) => x - middle.x > 1.3 * offset);
  for (const key of "ddd") await page.keyboard.press(key);
  await find(canvas, violet, ({ y }) => y > zoomed.y + 10);
});

test("bands show as dots, red where the lows are and blue where the highs are", async (t) => {
  const out = { pattern: "table", bands: 32, x: [-1, 1], y: [0] };
  const source = { color: "#ffffff", input: { type: "pink" }, template: "spectral", node: { out } };
  const { rpc, canvas, middle } = await open3d(t, { layout: "ring4", source: { 1: source } });
  const [red, blue, tolerance] = ["#ff8070", "#4aaeff", 24];
  await find(canvas, red, ({ x }) => x < middle.x - 40, tolerance);
  await find(canvas, blue, ({ x }) => x > middle.x + 20, tolerance);
  await rpc.set("/source/1/node/out/x", [1, -1]);
  await find(canvas, red, ({ x }) => x > middle.x + 40, tolerance);
});
