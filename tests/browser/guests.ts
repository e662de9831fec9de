import type { TestContext } from "node:test";
import type { Locator, Page } from "playwright-core";
import { type Tablets, tablet, untilLive, type Venue } from "./chromium.ts";

/** Markup, both kinds of quote, and an emoji. */
export const awkwardName = `<b>Zoë</b> "O'Neil" 🎻`;

export function button(within: Page | Locator, name: string): Locator {
  return within.getByRole("button", { name, exact: true });
}

/** The captions of the page's tabs. */
export function tabsOf(page: Page): Promise<string[]> {
  return page.getByRole("navigation").locator(".tab").allInnerTexts();
}

/** Invites somebody behind the page's back, and opens their link on a device of their own. */
export async function joinAsGuest(
  test: TestContext,
  tablets: Tablets,
  { rpc }: Venue,
  terms: object,
  viewport = tablet,
): Promise<{ id: string; page: Page }> {
  const { id, link } = await rpc.call<{ id: string; link: string }>("invite", terms);
  const page = await tablets.blank(test, viewport);
  await page.goto(link);
  await untilLive(page);
  return { id, page };
}
