import assert from "node:assert/strict";
import { copyFileSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { startJack } from "../support/jack.ts";
import { Child, program, projectFolder, run, succeed } from "../support/programs.ts";
import { logIn } from "../support/rpc.ts";
import { defer, temporaryFolder } from "../support/scope.ts";
import { startServer } from "../support/serve.ts";
import { until } from "../support/until.ts";

const clients = join(projectFolder, "clients");

test("the clients", async (t) => {
  const show = { source: { 1: { name: "Voice" }, 2: {}, 3: { aed: [90, 0, 3] }, 4: {}, 5: {} } };
  const server = await startServer(t, await startJack(t), { show });
  const rpc = await logIn(t, server);
  const folder = temporaryFolder(t);
  const address = `127.0.0.1:${server.httpPort}`;
  const ctl = (...words: string[]) =>
    succeed(program("rotunda-ctl"), ["--server", address, ...words]);
  const pd = [
    "-nogui",
    "-nosound",
    "-nomidi",
    "-nrt",
    "-noprefs",
    "-stderr",
    "-path",
    `${clients}/pd`,
  ];

  await t.test("Pd plays a source, asks, watches and is told of a refusal", async (t) => {
    const patch = join(folder, "play.pd");
    writeFileSync(
      patch,
      `#N canvas 0 0 400 300 12;
#X obj 0 0 r play;
#X obj 0 30 rotunda 127.0.0.1 ${server.oscPort} Voice;
#X obj 0 60 print got;
#X connect 0 0 1 0;
#X connect 1 0 2 0;
`,
    );
    const messages = "aed 30 10 2, motion/shape orbit, /master/gain -3, gian 1, watch spread, aed";
    const child = new Child("pd", [...pd, "-open", patch, "-send", `play ${messages}`]);
    defer(t, () => child.stop());
    await child.printed(/got: aed 30 10 2\n/);
    await child.printed(/rotunda: .*gian.*nearest/);
    assert.equal(await rpc.get("/source/1/motion/shape"), "orbit");
    assert.equal(await rpc.get("/master/gain"), -3);
    await rpc.set("/source/1/spread", 0.25);
    await child.printed(/got: spread 0.25\n/);
    assert.doesNotMatch(child.output, /error|couldn't create/);
  });

  await t.test("the help patch opens without a fault", async () => {
    const help = join(folder, "help.pd");
    const text = readFileSync(`${clients}/pd/rotunda-help.pd`, "utf8");
    writeFileSync(help, text.replace("localhost 4001", `127.0.0.1 ${server.oscPort}`));
    const { stderr } = await run("pd", [...pd, "-open", help, "-send", "pd quit"]);
    assert.doesNotMatch(stderr, /error|couldn't create|failed/);
  });

  await t.test("the Python example ends its circle at the front", async () => {
    const args = ["127.0.0.1", String(server.oscPort), "3", "0.1"];
    await succeed("python3", [`${clients}/examples/circle.py`, ...args]);
    await rpc.until("/source/3/azimuth", (azimuth) => azimuth === 0);
  });

  await t.test("the JavaScript example mirrors a source", async (t) => {
    copyFileSync(`${clients}/examples/mirror.mjs`, `${folder}/mirror.mjs`);
    symlinkSync(`${projectFolder}/tests/node_modules`, `${folder}/node_modules`);
    const child = new Child("node", [`${folder}/mirror.mjs`, address, "4", "5"]);
    defer(t, () => child.stop());
    for (const x of [2, -1]) {
      await rpc.set("/source/4/xyz", [x, 1, 0.5]);
      await rpc.until("/source/5/xyz", (xyz) => String(xyz) === `${-x},1,0.5`);
    }
  });

  await t.test("rotunda-ctl --json prints changes and errors as JSON", async (t) => {
    const words = ["--server", address, "--json"];
    const child = new Child(program("rotunda-ctl"), [...words, "watch", "/source/2/name"]);
    defer(t, () => child.stop());
    await child.printed(/\n/);
    const name = 'a "b"\u{1F3BB}';
    assert.equal(await ctl("--json", "set", "/source/2/name", name), "true\n");
    const line = await until(() => child.stdout.split("\n").slice(1, -1)[0]);
    const { time, ...change } = JSON.parse(line);
    assert.deepEqual([typeof time, change], ["number", { address: "/source/2/name", value: name }]);
    const refused = await run(program("rotunda-ctl"), [...words, "get", "/source/9"]);
    assert.deepEqual([refused.status, JSON.parse(refused.stderr).error.address], [1, "/source/9"]);
  });

  await t.test("one line admits, invites or revokes", async () => {
    await ctl("admit", "127.0.0.9", "Voice", "2", "--name", "Ann", "--cap", "-6");
    assert.match(await ctl("invite", "Bo", "--role", "viewer"), /viewer\nhttp:\S+token=\S+\n$/);
    assert.match(
      await ctl("people"),
      /"Ann" .*127.0.0.9.*performer of sources \[1,2\], up to -6 dB/,
    );
    await ctl("revoke", "Ann");
    const { grants } = JSON.parse(await ctl("people", "--json"));
    assert.deepEqual(
      grants.map(({ name }: { name: string }) => name),
      ["Bo"],
    );
  });

  await t.test("bash completes commands, addresses and choices", async () => {
    const script = `source <("$0" completion bash); COMP_LINE="$0 $1"; COMP_POINT=\${#COMP_LINE}
      _rotunda_ctl; echo "\${COMPREPLY[*]}"`;
    const complete = async (line: string) =>
      (
        await succeed("bash", ["-c", script, program("rotunda-ctl"), `--server ${address} ${line}`])
      ).trim();
    assert.equal(await complete("w"), "watch");
    assert.equal(await complete("get /sou"), "/source/");
    assert.equal(
      await complete("get /source/"),
      [1, 2, 3, 4, 5].map((n) => `/source/${n}/`).join(" "),
    );
    assert.equal(await complete("set /source/Voice/node/out/off"), "/source/Voice/node/out/offset");
    assert.equal(await complete("set /source/1/air "), "natural classic off");
    assert.equal(await complete("set /cue/g"), "/cue/go");
    await ctl("invite", "B$(date)");
    assert.equal(await complete("revoke B"), "Bo");
  });
});
