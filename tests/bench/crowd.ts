// 32 performers at 100 Hz and 8 browsers on one server: by themselves, with a browser that never
// reads, and with a sender that floods as well. It fails if a promise in docs/osc.md is not kept.
//
//   npm run bench:crowd -- [SECONDS_A_ROUND] [PERIOD]

import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { isDeepStrictEqual } from "node:util";
import { readMonitor } from "../live/monitor.ts";
import { startJack } from "../support/jack.ts";
import { Child } from "../support/programs.ts";
import { logIn } from "../support/rpc.ts";
import { defer, SharedScope } from "../support/scope.ts";
import { startServer } from "../support/serve.ts";
import { until } from "../support/until.ts";
import { connectPerformer, perform } from "./performers.ts";

const [seconds = 20, period = 128] = process.argv.slice(2).map(Number);
const limit = period / 48 + 2; // ms
const mostGrowth = 1024; // kB
const flooder = { ip: "127.0.0.200", source: 33, azimuth: -77, gain: -9 };
const numbers = (count: number) => Array.from({ length: count }, (_, index) => index + 1);

const scope = new SharedScope();
try {
  const source = Object.fromEntries(numbers(33).map((number) => [number, {}]));
  const server = await startServer(scope, await startJack(scope, { period }), {
    show: { layout: "ring8", source },
    args: ["--trust", "none", "--open"],
  });
  const engineer = await logIn(scope, server);
  await engineer.until<boolean>("/status/jack", (connected) => connected);
  const performers = await Promise.all(
    numbers(32).map((number) => connectPerformer(scope, server.oscPort, number)),
  );

  /** Asks for what the page asks for. */
  const openBrowser = async () => {
    const browser = await logIn(scope, server);
    for (const address of ["/status", "/"]) await browser.call("subscribe", { address });
    await browser.call("meters", { enabled: true, focus: 1 });
    const seen: Record<string, unknown> = {};
    browser.socket.removeAllListeners("message").on("message", (data: Buffer, binary) => {
      if (!binary) Object.assign(seen, JSON.parse(data.toString()).params);
    });
    return { socket: browser.socket, seen };
  };
  const browsers = await Promise.all(numbers(8).map(openBrowser));

  const procFile = (name: string) => readFileSync(`/proc/${server.child.process.pid}/${name}`);
  const kilobytes = () => Number(/VmRSS:\s+(\d+)/.exec(String(procFile("status")))?.[1]);
  const controlSeconds = () => Number(String(procFile("schedstat")).split(" ")[0]) / 1e9;
  const comesTrue = (condition: () => unknown) =>
    until(condition, "", 5000).then(Boolean, () => false);
  const check = (what: string, kept: boolean) => {
    console.log(`  ${kept ? "ok    " : "FAILED"} ${what}`);
    if (!kept) process.exitCode = 1;
  };
  const everyoneSees = (address: string, value: unknown) =>
    comesTrue(
      async () =>
        isDeepStrictEqual(await engineer.get(address), value) &&
        browsers.every(({ seen }) => isDeepStrictEqual(seen[address], value)),
    );

  const round = async (title: string) => {
    console.log(title);
    await perform(performers, 100, 3); // until buffers have reached their sizes
    await engineer.call("ping");
    await readMonitor(engineer, true);
    const xruns = await engineer.get<number>("/status/xruns");
    const before = { kilobytes: kilobytes(), cpu: controlSeconds() };
    const stall = await perform(performers, 100, seconds);
    const growth = kilobytes() - before.kilobytes;
    const busy = (100 * (controlSeconds() - before.cpu)) / seconds;

    const lasts = performers.map(({ source, azimuth }) =>
      everyoneSees(`/source/${source}/aed`, [azimuth, 0, 3]),
    );
    check("the last values win, in every browser", (await Promise.all(lasts)).every(Boolean));
    const readLags = async () => {
      const senders = await readMonitor(engineer);
      return performers.map(({ ip }) => senders.find((sender) => sender.ip === ip)?.lag);
    };
    const timed = await comesTrue(async () =>
      (await readLags()).every((lag, index) => (lag?.count ?? 0) >= (performers[index]?.sent ?? 0)),
    );
    const lags = await readLags();
    const total = lags.reduce((sum, lag) => sum + (lag?.count ?? 0), 0);
    check(`every packet reached the sound, and was timed (${total})`, timed);
    const [median, p99 = Infinity, worst] = (["median", "p99", "worst"] as const).map((key) =>
      Math.max(...lags.map((lag) => lag?.[key] ?? Infinity)),
    );
    const figures = `median ${median}, 99th percentile ${p99}, worst ${worst} ms`;
    check(`the worst-served performer's lag: ${figures}; limit ${limit.toFixed(2)}`, p99 < limit);
    check(`memory grew by ${growth} kB`, growth < mostGrowth);
    const newXruns = (await engineer.get<number>("/status/xruns")) - xruns;
    console.log(`         control thread ${busy.toFixed(0)} % busy; ${newXruns} xruns`);
    console.log(`         the performers themselves stalled for up to ${stall.toFixed(0)} ms`);
  };

  await round(`32 performers at 100 Hz and 8 browsers, with a period of ${period} frames`);

  (await openBrowser()).socket.pause();
  await round("With a browser that never reads");

  const script = fileURLToPath(new URL("flooder.ts", import.meta.url));
  const given = [server.oscPort, flooder.ip, flooder.source, flooder.azimuth, flooder.gain];
  const flood = new Child(process.execPath, [...process.execArgv, script, ...given.map(String)]);
  defer(scope, () => flood.stop());
  await flood.printed(/flooding/);
  const floodBegan = performance.now();
  (await openBrowser()).socket.pause();
  await round("With a sender that floods, too");
  flood.process.stdin.end();
  const [, sent] = await flood.printed(/sent (\d+)/);
  const rate = Math.round((1000 * Number(sent)) / (performance.now() - floodBegan));
  check(
    `at ${rate} packets a second, the flooder's own last values win`,
    (await everyoneSees(`/source/${flooder.source}/aed`, [flooder.azimuth, 0, 3])) &&
      (await everyoneSees(`/source/${flooder.source}/gain`, flooder.gain)),
  );
} finally {
  await scope.end();
}
