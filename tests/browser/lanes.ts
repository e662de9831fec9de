import assert from "node:assert/strict";
import type { TestContext } from "node:test";
import type { Locator, Page } from "playwright-core";
import { until } from "../support/until.ts";
import { startVenue, type Tablets, type Venue } from "./chromium.ts";
import type { Point } from "./fingers.ts";

export const node = "/source/1/node/out";

/** One spectral source on ring4, with these values in its `scatter`. */
export function spectralShow(out: object = {}, source: object = {}): object {
  return {
    layout: "ring4",
    source: {
      1: { name: "Bells", template: "spectral", node: { out }, ...source },
      2: { name: "my_voice" },
    },
  };
}

export function tap(page: Page, name: string): Promise<void> {
  return page.getByRole("button", { name, exact: true }).first().tap();
}

export async function openSpectrum(
  t: TestContext,
  tablets: Tablets,
  show: object,
): Promise<Venue & { page: Page }> {
  const venue = await startVenue(t, { show });
  const page = await tablets.open(t, venue.server);
  await tap(page, "Spectrum");
  return { ...venue, page };
}

/** Gives the point that is `share` of the way along a lane's bars, at a value from -1 to 1. */
export async function lane(
  page: Page,
  title: string,
): Promise<(share: number, value: number) => Point> {
  const box = await page.getByLabel(`${title}, by frequency`).boundingBox();
  assert.ok(box);
  // The bars lie inside the lane's caption and labels.
  const [top, right, bottom, left] = [28, 12, 22, 44];
  return (share, value) => ({
    x: box.x + left + share * (box.width - left - right),
    y: box.y + top + ((1 - value) / 2) * (box.height - top - bottom),
  });
}

/** Whether a list has `count` entries, and these ones are near their wanted values. */
export function hasEntries(
  count: number,
  wanted: Record<number, number>,
  within = 0.05,
): (list: number[]) => boolean {
  return (list) =>
    list.length === count &&
    Object.entries(wanted).every(
      ([index, value]) => Math.abs((list[Number(index)] ?? 9) - value) <= within,
    );
}

/** The middle of the reddest pixels, which on a canvas without red sources are the lowest bands. */
export function findBass(canvas: Locator): Promise<Point> {
  const look = () =>
    canvas.evaluate((element: HTMLCanvasElement) => {
      const { width, height } = element;
      const bytes = element.getContext("2d")?.getImageData(0, 0, width, height).data ?? [];
      const sum = { x: 0, y: 0, count: 0 };
      for (let pixel = 0; pixel < width * height; pixel += 1) {
        const red = bytes[4 * pixel] ?? 0;
        if (
          red < 110 ||
          (bytes[4 * pixel + 1] ?? 0) > 0.65 * red ||
          (bytes[4 * pixel + 2] ?? 0) > 0.55 * red
        )
          continue;
        sum.x += pixel % width;
        sum.y += Math.floor(pixel / width);
        sum.count += 1;
      }
      const { left, top } = element.getBoundingClientRect();
      return sum.count > 2 && { x: left + sum.x / sum.count, y: top + sum.y / sum.count };
    });
  return until(look, "a red dot");
}
