import assert from "node:assert/strict";
import { test } from "node:test";
import type { Page } from "playwright-core";
import { type Pattern, responseAt } from "../../web/src/directivity/response.ts";
import { until } from "../support/until.ts";
import { startVenue, useTablets } from "./chromium.ts";
import { drag, findPuck, handOn, type Point, plan } from "./fingers.ts";
import { button, joinAsGuest } from "./guests.ts";
import { amber, violet } from "./shows.ts";

const tablets = useTablets();

test("the page's formulas give the published figures", () => {
  const palette = [
    { shape: "omni", hertz: 250 },
    { shape: "cardioid", hertz: 4000 },
  ] as const;
  const usual: Pattern = {
    kind: "eta",
    eta: 3,
    rear: 0,
    elevation: 0,
    elements: 2,
    spacing: 0.1,
    palette,
    near: 1,
    rolloff: 1,
  };
  const cases: [Partial<Pattern>, degrees: number, hertz: number, gain: number][] = [
    [{}, 90, 1000, 0.9834],
    [{}, 90, 4000, 0.7502],
    [{}, 90, 10000, 0.0792],
    [{ eta: 8 }, 30, 1000, 0.9674],
    [{ eta: 8 }, 30, 4000, 0.5497],
    [{ eta: 8 }, 30, 10000, 0.229],
    [{ elevation: 90 }, 0, 4000, 0.7502],
    [{ rear: 20 }, 180, 4000, 0.1],
    [{ kind: "line" }, 90, 3430 / 3, 0.5], // a third of a wave apart
    [{ kind: "palette" }, 90, 1000, 0.75], // half way, in octaves
    [{ kind: "palette" }, 90, 9000, 0.5],
  ];
  for (const [changes, degrees, hertz, gain] of cases) {
    const angle = (degrees * Math.PI) / 180;
    const found = responseAt(
      { ...usual, ...changes },
      [100 * Math.sin(angle), 100 * Math.cos(angle), 0],
      hertz,
    );
    assert.ok(
      Math.abs(found - gain) < 1e-4,
      `${JSON.stringify(changes)} at ${hertz} Hz gave ${found}`,
    );
  }
});

const shifted = (from: Point, x: number, y: number): Point => ({ x: from.x + x, y: from.y + y });

/** The greatest blue, from 0 to 255, within three pixels of a point on the screen. */
function blueAt(page: Page, point: Point): Promise<number> {
  return plan(page).evaluate((canvas: HTMLCanvasElement, { x, y }) => {
    const { left, top } = canvas.getBoundingClientRect();
    const bytes = canvas.getContext("2d")?.getImageData(x - left - 3, y - top - 3, 7, 7).data ?? [];
    return Math.max(...[...bytes].filter((_, index) => index % 4 === 2));
  }, point);
}

test("directional sources on the Stage page", async (t) => {
  const directional = (color: string, x: number) => ({
    color,
    template: "directional",
    xyz: [x, 0.3, 0],
    node: { out: { eta: 8, rear: 40 } },
  });
  const show = {
    layout: "ring8",
    source: { 1: directional(amber, -1.5), 2: directional(violet, 1.5) },
  };
  const venue = await startVenue(t, { show });
  const { server, rpc } = venue;
  const page = await tablets.open(t, server);
  const [first, second] = [await findPuck(plan(page), amber), await findPuck(plan(page), violet)];
  const azimuthOf = (source: number) => `/source/${source}/node/out/azimuth`;
  const untilTurned = (source: number, degrees: number) =>
    rpc.until<number>(azimuthOf(source), (azimuth) => Math.abs(azimuth - degrees) < 3);
  const untilBlue = (point: Point, condition: (blue: number) => boolean) =>
    until(async () => condition(await blueAt(page, point)), `blue for which ${condition}`);
  // Pixels from a source's middle: to the handle if it is selected and if not, and to its treble's tip.
  const [long, short, tip] = [96, 65, 70];

  await t.test("the treble's lobe points where the sound does, whatever turns it", async () => {
    await untilBlue(shifted(first, 0, -tip), (blue) => blue > 150);
    await untilBlue(shifted(first, 0, tip), (blue) => blue < 100);
    await rpc.set("/source/1/node/out/path_azimuth", [0, 180]);
    await rpc.set("/source/1/node/out/path_duration", 0.1);
    await untilBlue(shifted(first, 0, tip), (blue) => blue > 150);
    await rpc.set("/source/1/node/out/path_azimuth", []);
    await untilBlue(shifted(first, 0, -tip), (blue) => blue > 150);
  });

  await t.test("the field lights the floor ahead, and not behind", async () => {
    const [ahead, behind] = [shifted(first, 0, -150), shifted(first, 0, 150)];
    const [darkAhead, darkBehind] = [await blueAt(page, ahead), await blueAt(page, behind)];
    await button(page, "Show the sound field").tap();
    await untilBlue(ahead, (blue) => blue > darkAhead + 40);
    assert.ok((await blueAt(page, behind)) < darkBehind + 15);
    await button(page, "Show the sound field").tap();
    await untilBlue(ahead, (blue) => blue === darkAhead);
  });

  await t.test("two fingers turn two sources, and hold them meanwhile", async () => {
    const hand = await handOn(page);
    await hand.press(shifted(first, 0, -long - 21), shifted(second, 0, -short));
    await hand.slide(shifted(first, -long, 0), shifted(second, long, 0));
    await Promise.all([untilTurned(1, 90), untilTurned(2, -90)]);
    await rpc.until<string>("/source/2/holder", (holder) => holder !== "");
    await hand.lift();
    await rpc.until("/source/2/holder", (holder) => holder === "");
    assert.deepEqual(await rpc.get("/source/2/xyz"), [1.5, 0.3, 0]);
  });

  await t.test("a performer turns only their own, and not while it is held", async () => {
    const { page: guest } = await joinAsGuest(t, tablets, venue, { name: "Ada", sources: [2] });
    const own = await findPuck(plan(guest), violet);
    const other = shifted(own, first.x - second.x, 0);
    await drag(guest, shifted(other, -short, 0), shifted(other, 0, -short));
    await rpc.call("hold", { source: 2 });
    await drag(guest, shifted(own, long, 0), shifted(own, 0, long));
    await guest.getByRole("alert").first().waitFor();
    await Promise.all([untilTurned(1, 90), untilTurned(2, -90)]);
    await rpc.call("release", { source: 2 });
    await drag(guest, shifted(own, long, 0), shifted(own, 0, -long));
    await untilTurned(2, 0);
  });

  await t.test("a palette's shape is one tap", async () => {
    const section = page.getByRole("region", { name: "Directivity" });
    await button(section, "Palette").tap();
    await button(section.getByRole("group", { name: "Shape 2" }), "Dipole").tap();
    await rpc.until("/source/2/node/out/shape2", (shape) => shape === "dipole");
    await section.getByRole("button", { name: "Type Frequency 2:" }).tap();
    await page.keyboard.type("1.5k\n");
    await rpc.until("/source/2/node/out/frequency2", (hertz) => hertz === 1500);
    await section.locator("figcaption").getByText("1.5 kHz").waitFor();
  });
});
