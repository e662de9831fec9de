import assert from "node:assert/strict";
import type { Page } from "playwright-core";
import { type Point, pointIn } from "./fingers.ts";

export type Speakers = Record<string, { xyz: number[]; aed: number[]; kind: string; name: string }>;

export async function tap(page: Page, ...names: string[]): Promise<void> {
  for (const name of names) await page.getByRole("button", { name, exact: true }).first().tap();
}

export async function openPanel(page: Page, name: string): Promise<void> {
  await page.getByLabel("Rig panels").getByRole("button", { name }).tap();
}

export async function type(page: Page, label: string, text: string): Promise<void> {
  await page.getByRole("textbox", { name: label, exact: true }).fill(text);
  await page.keyboard.press("Enter");
}

export async function typeSlider(page: Page, label: string, text: string): Promise<void> {
  await page
    .getByRole("button", { name: new RegExp(`^Type ${label}:`) })
    .first()
    .tap();
  await type(page, `${label} value`, text);
}

export function markOf(page: Page, number: number, view = "above"): Promise<Point> {
  const marks = page.getByLabel(`The rig from ${view}`).locator(".rig-marks");
  return pointIn(marks.locator(`[data-number="${number}"] > .glow`));
}

export function assertNear(found: number[] | undefined, wanted: number[], within: number): void {
  const isNear = wanted.every((part, index) => Math.abs(part - (found?.[index] ?? NaN)) <= within);
  assert.ok(isNear, `${found} is not ${wanted}`);
}

/** A dome of 105, on a spiral. */
export const largeRig = Object.fromEntries(
  Array.from({ length: 105 }, (_, index) => {
    const elevation = (Math.asin(index / 105) * 180) / Math.PI;
    return [index + 1, { aed: [((index * 137.5) % 360) - 180, elevation, 6] }];
  }),
);
