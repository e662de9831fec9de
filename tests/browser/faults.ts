import type { Page } from "playwright-core";
import { phone, tablet } from "./chromium.ts";

export const sizes = [tablet, { width: 834, height: 1194 }, phone, { width: 1920, height: 1080 }];

/** What spills out of its place, is too small for a finger, or has no name. */
export function faults(page: Page): Promise<string[]> {
  return page.evaluate(() => {
    const found: string[] = [];
    for (const part of document.querySelectorAll(
      "html, .bar, .workspace, .inspector, .segments, .top-bar > nav, .show-name, .automix-card, .rig-panel, dialog",
    )) {
      if (part.scrollWidth > part.clientWidth) found.push(`${part.className} spills sideways`);
    }
    if (document.body.scrollHeight > innerHeight) found.push("the page is too tall");
    for (const control of document.querySelectorAll("button, input, select, [role=slider]")) {
      if (control.hasAttribute("hidden")) continue; // a file chooser, opened by its button
      const { width, height, left, right } = control.getBoundingClientRect();
      const name = control.getAttribute("aria-label") ?? control.textContent?.trim();
      if (!name) found.push(`${control.outerHTML} has no name`);
      // A graph is panned and zoomed like a map, so its parts are measured before that.
      if (control instanceof HTMLElement && control.closest(".graph-world")) {
        if (Math.min(control.offsetWidth, control.offsetHeight) < 44)
          found.push(`${name} is small`);
        continue;
      }
      if (Math.min(width, height) < 44) found.push(`${name} is ${width} by ${height}`);
      const isOutside = left < 0 || right > innerWidth;
      if (isOutside && !control.closest("ul")) found.push(`${name} is off the screen`);
    }
    return found;
  });
}
