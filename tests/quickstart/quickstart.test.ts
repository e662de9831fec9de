import assert from "node:assert/strict";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { type Jack, reserveJack, startJack } from "../support/jack.ts";
import { Child, projectFolder, run } from "../support/programs.ts";
import { defer, type Scope, temporaryFolder, writeShow } from "../support/scope.ts";
import { until } from "../support/until.ts";

/** Leads its own process group, as at a terminal. Its sound card does not exist. */
function quickstart(scope: Scope, jack: Jack, args: string[] = [], cwd?: string): Child {
  const local = ["--bind", "127.0.0.1", "--http-port", "0", "--osc-port", "0"];
  const child = new Child(
    "setsid",
    [
      join(projectFolder, "deploy/quickstart"),
      ...args,
      ...local,
      "--state",
      temporaryFolder(scope),
    ],
    { cwd, env: { ...jack.env, ROTUNDA_SOUND_CARD: "hw:NoSuchCard" } },
  );
  defer(scope, () => child.stop());
  return child;
}

async function served(child: Child, jack: Jack, port: string): Promise<void> {
  await child.printed(/Listening: http \d+/);
  await until(async () => (await jack.graph()).get(port)?.length, `${port} to be connected`);
}

/** Presses Ctrl-C, checks that all its processes end, and gives their names. */
async function interrupt(child: Child): Promise<string[]> {
  const { pid } = child.process;
  assert.ok(pid);
  const started = readFileSync(`/proc/${pid}/task/${pid}/children`, "utf8").trim().split(" ");
  const names = started.map((id) => readFileSync(`/proc/${id}/comm`, "utf8").trim());
  process.kill(-pid, "SIGINT");
  assert.equal((await child.ended()).status, 0, child.output);
  assert.deepEqual(
    started.filter((id) => existsSync(`/proc/${id}`)),
    [],
  );
  return names.sort();
}

async function isUp(jack: Jack): Promise<boolean> {
  return (await run("jack_lsp", [], { env: jack.env })).status === 0;
}

test("falls back on a dummy JACK, serves the demo, and stops both on Ctrl-C", async (t) => {
  const jack = await reserveJack(t);
  const child = quickstart(t, jack);
  await served(child, jack, "rotunda:out_8");
  assert.match(child.output, /could not open the sound card hw:NoSuchCard/);
  assert.deepEqual(await interrupt(child), ["jackd", "rotunda"]);
  assert.equal(await isUp(jack), false);
});

test("takes a show and options, and leaves a JACK that it did not start", async (t) => {
  const jack = await startJack(t);
  const folder = temporaryFolder(t);
  writeShow(folder, { layout: "stereo" }, "my show.json");
  const child = quickstart(t, jack, ["my show.json", "--name", "hall"], folder);
  await served(child, jack, "hall:out_2");
  assert.equal((await jack.graph()).has("hall:out_3"), false);
  assert.deepEqual(await interrupt(child), ["rotunda"]);
  assert.equal(await isUp(jack), true);
});

test("stops its JACK and fails when the server does", async (t) => {
  const jack = await reserveJack(t);
  const child = quickstart(t, jack, [join(temporaryFolder(t), "missing.json")]);
  assert.equal((await child.ended()).status, 1);
  assert.match(child.stderr, /missing\.json/);
  assert.equal(await isUp(jack), false);
});
