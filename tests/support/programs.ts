import assert from "node:assert/strict";
import { type ChildProcessWithoutNullStreams, spawn } from "node:child_process";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { patienceMs, until } from "./until.ts";

export const projectFolder = fileURLToPath(new URL("../..", import.meta.url));

/** The path of a built program. A relative ROTUNDA_BIN counts from the project's folder. */
export function program(name: string): string {
  return join(resolve(projectFolder, process.env.ROTUNDA_BIN ?? "build/release/bin"), name);
}

export interface RunOptions {
  cwd?: string;
  /** Added to this process's environment. */
  env?: NodeJS.ProcessEnv;
}

export interface Outcome {
  /** The exit status, or the signal that ended it. */
  status: number | string;
  stdout: string;
  stderr: string;
}

/** A running program. It is asked to stop if the test's own process dies. */
export class Child {
  readonly process: ChildProcessWithoutNullStreams;
  stdout = "";
  stderr = "";
  status: number | string | undefined;
  private readonly closed: Promise<Outcome>;

  constructor(
    readonly command: string,
    args: string[],
    options: RunOptions = {},
  ) {
    this.process = spawn("setpriv", ["--pdeathsig", "TERM", command, ...args], {
      cwd: options.cwd,
      env: { ...process.env, ...options.env },
    });
    this.process.stdout.setEncoding("utf8").on("data", (text) => {
      this.stdout += text;
    });
    this.process.stderr.setEncoding("utf8").on("data", (text) => {
      this.stderr += text;
    });
    this.process.stdin.on("error", () => {}); // it has ended, which `status` tells
    this.closed = new Promise((done) => {
      this.process.on("close", (code, signal) => {
        this.status = code ?? String(signal);
        done({ status: this.status, stdout: this.stdout, stderr: this.stderr });
      });
    });
  }

  get output(): string {
    return this.stdout + this.stderr;
  }

  /** Waits for the pattern on either stream, and fails if the program ends first. */
  printed(pattern: RegExp): Promise<RegExpMatchArray> {
    return until(
      () => {
        const match = this.output.match(pattern);
        assert.ok(
          match || this.status === undefined,
          `${this.command} ended with ${this.status}:\n${this.output}`,
        );
        return match;
      },
      () => `${this.command} to print ${pattern}:\n${this.output}`,
    );
  }

  /** Waits for the end, killing it if that takes too long, and fails on a sanitizer's report. */
  async ended(timeoutMs = patienceMs): Promise<Outcome> {
    const timer = setTimeout(() => this.process.kill("SIGKILL"), timeoutMs);
    const outcome = await this.closed;
    clearTimeout(timer);
    assert.ok(!/Sanitizer|runtime error:/.test(outcome.stderr), outcome.stderr);
    return outcome;
  }

  stop(signal: NodeJS.Signals = "SIGTERM"): Promise<Outcome> {
    this.process.kill(signal);
    return this.ended();
  }
}

/** Runs any command to its end. */
export function run(command: string, args: string[], options?: RunOptions): Promise<Outcome> {
  const child = new Child(command, args, options);
  child.process.stdin.end();
  return child.ended(4 * patienceMs);
}

/** The same, failing unless it succeeds. Gives its standard output. */
export async function succeed(
  command: string,
  args: string[],
  options?: RunOptions,
): Promise<string> {
  const { status, stdout, stderr } = await run(command, args, options);
  assert.equal(status, 0, `${command} ${args.join(" ")} ended with ${status}:\n${stderr}`);
  return stdout;
}
