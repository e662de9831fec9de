// Measures the Stage page with 128 orbiting sources: `npx tsx browser/frame-rate.ts` in tests/.
// With `3d` after that, it measures the 3D view, with 256 speakers and 16 of the sources spectral.
// It is not a test, because the result depends on the machine and on what else it is doing.

import { SharedScope } from "../support/scope.ts";
import { launchChromium, startVenue, tablet, untilLive } from "./chromium.ts";
import { crowd, fullHouse } from "./shows.ts";

const in3d = process.argv[2] === "3d";
const seconds = 5;
const countFrames = `new Promise((done) => {
  const end = performance.now() + ${1000 * seconds};
  let frames = 0;
  const count = (time) => (time < end ? (frames++, requestAnimationFrame(count)) : done(frames));
  requestAnimationFrame(count);
})`;

const scope = new SharedScope();
const browser = await launchChromium();
try {
  const { server } = await startVenue(scope, { show: in3d ? fullHouse() : crowd(128) });
  const page = await browser.newPage({ viewport: tablet });
  await page.goto(server.link);
  await untilLive(page);
  if (in3d) await page.getByRole("button", { name: "3D", exact: true }).click();
  await page.evaluate(countFrames); // lets the trails grow and the script warm up

  const session = await page.context().newCDPSession(page);
  await session.send("Performance.enable", { timeDomain: "threadTicks" });
  const frames = await page.evaluate<number>(countFrames);
  const { metrics } = await session.send("Performance.getMetrics");
  const perFrame = (name: string): string =>
    ((1000 * (metrics.find((metric) => metric.name === name)?.value ?? 0)) / frames).toFixed(1);
  console.log(
    `${(frames / seconds).toFixed(1)} frames a second; ${perFrame("TaskDuration")} ms a frame on ` +
      `the main thread, ${perFrame("ScriptDuration")} ms of it in script`,
  );
} finally {
  await browser.close();
  await scope.end();
}
