import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { type Audio, splitChannels, toneLevel } from "./audio.ts";
import type { Jack } from "./jack.ts";
import { Child, program } from "./programs.ts";
import { defer, type Scope, temporaryFolder } from "./scope.ts";
import { until } from "./until.ts";

export interface Tone {
  /** Such as `rotunda:in_1`. */
  port: string;
  frequency: number;
  /** 0.25, or -12 dBFS, unless given. */
  amplitude?: number;
}

export interface ProbeOptions {
  play?: Tone[];
  /** Each becomes a channel of what is recorded. */
  record?: string[];
}

/** `rotunda:out_1` up to `rotunda:out_COUNT`. */
export function outputPorts(count: number, client = "rotunda"): string[] {
  return Array.from({ length: count }, (_, index) => `${client}:out_${index + 1}`);
}

/** Plays tones into JACK ports and records others, one recording at a time. */
export class Probe {
  private readonly answers: AsyncIterator<string>;

  constructor(
    /** Its ports are `NAME-play:1`... and `NAME-record:1`... */
    readonly name: string,
    private readonly child: Child,
    private readonly rate: number,
    private readonly channels: number,
    private readonly takeFile: string,
  ) {
    this.answers = createInterface(child.process.stdout)[Symbol.asyncIterator]();
  }

  private async ask(command: string): Promise<string> {
    this.child.process.stdin.write(`${command}\n`);
    const { value, done } = await this.answers.next();
    assert.ok(!done && !value.startsWith("error"), `${command}: ${value}\n${this.child.stderr}`);
    return value;
  }

  /** Changes the tone at this index of `play`, abruptly. */
  async setTone(index: number, frequency: number, amplitude: number): Promise<void> {
    await this.ask(`tone ${index + 1} ${frequency} ${amplitude}`);
  }

  /** How many frames the recording under way holds. */
  async frames(): Promise<number> {
    return Number(await this.ask("frames"));
  }

  /** Records all through `action`, if there is one, and then for at least `seconds`. */
  async record(seconds: number, action?: () => Promise<unknown>): Promise<Audio> {
    const frames = () => this.frames();
    await this.ask("record");
    let wanted = seconds * this.rate;
    if (action) {
      await until(frames, "the recording to begin");
      await action();
      wanted += await frames();
    }
    await until(async () => (await frames()) >= wanted, `${wanted} recorded frames`);
    await this.ask(`save ${JSON.stringify(this.takeFile)}`);
    return { rate: this.rate, channels: splitChannels(readFileSync(this.takeFile), this.channels) };
  }

  /** The level of a frequency on each recorded port now, in dBFS. */
  async levels(frequency: number): Promise<number[]> {
    const { channels } = await this.record(0.1);
    return channels.map((samples) => toneLevel(samples, frequency, this.rate));
  }

  /** Waits until those levels meet the condition, and gives them. */
  untilLevels(frequency: number, condition: (levels: number[]) => boolean): Promise<number[]> {
    let levels: number[] = [];
    return until(
      async () => {
        levels = await this.levels(frequency);
        return condition(levels) && levels;
      },
      () => `${condition} at ${frequency} Hz; the levels are ${levels.map(Math.round).join(" ")}`,
    );
  }
}

let probesStarted = 0;

/** Waits for the named ports to be there. */
export async function startProbe(
  scope: Scope,
  jack: Jack,
  { play = [], record = [] }: ProbeOptions,
): Promise<Probe> {
  const name = `probe-${process.pid}-${++probesStarted}`;
  const takeFile = join(temporaryFolder(scope), "take");
  const child = new Child(
    program("rotunda-probe"),
    [name, String(play.length), String(record.length)],
    { env: jack.env },
  );
  defer(scope, () => {
    child.process.stdin.end();
    return child.ended(5000);
  });
  await child.printed(/^ready\n/);
  const probe = new Probe(name, child, jack.rate, record.length, takeFile);
  for (const [index, { port, frequency, amplitude = 0.25 }] of play.entries()) {
    await probe.setTone(index, frequency, amplitude);
    await jack.connect(`${name}-play:${index + 1}`, port);
  }
  for (const [index, port] of record.entries()) {
    await jack.connect(port, `${name}-record:${index + 1}`);
  }
  return probe;
}
