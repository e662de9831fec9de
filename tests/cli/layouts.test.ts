import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { temporaryFolder, writeShow } from "../support/scope.ts";
import { channel, render, rotunda } from "./shows.ts";

const directions = "\uFEFFMain hall\r\nChannel;Azimuth;Kind\r\n1;22,5°;\r\n3;-90°;\r\n4;0;Sub\r\n";

test("layout scales a file, remarks on it apart, and exports what reads back", async (t) => {
  const folder = temporaryFolder(t);
  writeFileSync(join(folder, "hall.txt"), Buffer.from(directions, "utf16le"));
  const read = await rotunda(folder, "layout", "hall.txt", "--radius", "5");
  assert.deepEqual(JSON.parse(read.stdout).speaker[1].aed, [22.5, 0, 5]);
  assert.match(read.stderr, /only directions.* 5 m/);

  writeShow(folder, { layout: "hall.txt", rig: { radius: 5 } });
  for (const format of ["csv", "iem"]) {
    const exported = await rotunda(folder, "layout", "show.json", "--format", format);
    writeFileSync(join(folder, "exported"), exported.stdout);
    assert.equal((await rotunda(folder, "layout", "exported")).stdout, read.stdout);
  }
});

test("a typed score plays on an imported layout", async (t) => {
  const folder = temporaryFolder(t);
  writeFileSync(join(folder, "hall.csv"), directions);
  writeFileSync(
    join(folder, "score"),
    '{"Time": 0 s, "Address": "/Source/1/Azimuth", "Value": -90°}',
  );
  const show = { Layout: "hall.csv", Source: { 1: { Input: { Type: "Sine" } } } };
  const audio = await render(folder, show, "--seconds", "0.3", "--score", "score");
  const peak = (number: number): number => Math.max(...channel(audio, number).slice(-2000));
  assert.ok(peak(3) > 0.05 && peak(1) < 1e-4, `peaks of ${peak(1)} and ${peak(3)}`);
});
