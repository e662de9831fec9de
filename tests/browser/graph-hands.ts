import type { TestContext } from "node:test";
import type { Locator, Page } from "playwright-core";
import { startVenue, type Tablets, type Venue } from "./chromium.ts";
import { drag, type Point, pointIn } from "./fingers.ts";

export const nodes = "/source/1/node";

export function button(page: Page, name: string): Locator {
  return page.getByRole("button", { name, exact: true });
}

/** Source 1 is on speaker 1 of four, and has these nodes. */
export async function openGraph(
  test: TestContext,
  tablets: Tablets,
  node: object,
): Promise<Venue & { page: Page }> {
  const source = { 1: { name: "Voice", aed: [45, 0, 3], node }, 2: { name: "Cello" } };
  const venue = await startVenue(test, { show: { layout: "ring4", source } });
  const page = await tablets.open(test, venue.server);
  await button(page, "Graph").tap();
  return { ...venue, page };
}

/** Picks a type from the open palette, and waits for the new node to be the picked one. */
export async function choose(page: Page, type: string, name = type): Promise<void> {
  await page.getByRole("dialog").getByText(type, { exact: true }).tap();
  await page.getByRole("button", { name: `${name}, ${type}`, pressed: true }).waitFor();
}

export async function dragWire(page: Page, from: string, to: string): Promise<void> {
  await drag(page, await pointIn(button(page, from)), await pointIn(button(page, to)));
}

export function wire(page: Page, entry: string, node: string): Locator {
  return page.locator(`[data-wire="${entry} ${node}"] > .glow`);
}

export function middleOf(path: Locator): Promise<Point> {
  return path.evaluate((element: SVGPathElement) => {
    const middle = element.getPointAtLength(element.getTotalLength() / 2);
    const { x, y } = new DOMPoint(middle.x, middle.y).matrixTransform(element.getScreenCTM() ?? {});
    return { x, y };
  });
}

export function widthOf(path: Locator): Promise<number> {
  return path.evaluate((element) =>
    Number.parseFloat(getComputedStyle(element).strokeWidth.replace("calc(", "")),
  );
}
