import { Child, run, succeed } from "./programs.ts";
import { defer, type Scope } from "./scope.ts";
import { until } from "./until.ts";

export interface JackOptions {
  rate?: number;
  period?: number;
  /** The dummy card's ports, each way. */
  channels?: number;
  portMax?: number;
  /** Turn it off to kill a client: in sync mode the server waits 50 seconds for a dead one. */
  sync?: boolean;
}

// JACK2 has eight places for servers on a machine. One that is killed keeps its place until its
// name is used again, so all tests share a few names.
const serverNames = [1, 2, 3, 4].map((number) => `rotunda-test-${number}`);

// While a JACK2 client opens, it has a socket named after itself alone, so two of one name cross
// their wires even on different servers. These are flock's arguments for running one at a time.
function inTurn(...command: string[]): string[] {
  return ["--no-fork", `/tmp/rotunda-test-tools-${process.getuid?.()}.lock`, ...command];
}

/** Holds a free name until the scope ends, or this process does. */
function claimName(scope: Scope): Promise<string> {
  return until(
    async () => {
      for (const name of serverNames) {
        const lock = `/tmp/${name}-${process.getuid?.()}.lock`;
        const holder = new Child("flock", ["--nonblock", "--no-fork", lock, "cat"]);
        holder.process.stdin.write("held\n");
        await until(() => holder.stdout !== "" || holder.status !== undefined);
        if (holder.status !== undefined) continue;
        defer(scope, () => holder.stop());
        return name;
      }
      return undefined;
    },
    "a free JACK server name",
    300_000,
  );
}

/** A JACK server of the test's own, with a dummy sound card. */
export class Jack {
  /** Makes a program use this server. */
  readonly env: NodeJS.ProcessEnv;
  rate = 0;
  private server: Child | undefined;

  constructor(readonly name: string) {
    this.env = {
      JACK_DEFAULT_SERVER: name,
      JACK_NO_START_SERVER: "1",
      JACK_NO_AUDIO_RESERVATION: "1",
    };
  }

  /** Also starts it again after `stop`. */
  async start(options: JackOptions = {}) {
    const { rate = 48000, period = 512, channels = 8, portMax = 512, sync = true } = options;
    this.rate = rate;
    // In sync mode the server waits for a slow client, so a busy machine loses no audio.
    const mode = sync ? "--sync --timeout 5000" : "--timeout 500";
    const engine = `--name ${this.name} --no-realtime ${mode} --port-max ${portMax}`;
    const driver = `-d dummy -r ${rate} -p ${period} -C ${channels} -P ${channels}`;
    const server = new Child("jackd", `${engine} ${driver}`.split(" "), { env: this.env });
    this.server = server;
    await until(async () => {
      if (server.status !== undefined) throw new Error(`jackd did not start:\n${server.output}`);
      return (await run("flock", inTurn("jack_lsp"), { env: this.env })).status === 0;
    }, "jackd");
  }

  async stop(): Promise<void> {
    await this.server?.stop();
    this.server = undefined;
  }

  /** Keeps the server from answering anyone while `action` runs. */
  async whileFrozen<Result>(action: () => Promise<Result>): Promise<Result> {
    this.server?.process.kill("SIGSTOP");
    try {
      return await action();
    } finally {
      this.server?.process.kill("SIGCONT");
    }
  }

  /** Runs one of JACK's own tools, such as jack_bufsize, and gives its output. */
  tool(command: string, ...args: string[]): Promise<string> {
    return succeed("flock", inTurn(command, ...args), { env: this.env });
  }

  /** Every port, with the ports that it is connected to. */
  async graph(): Promise<Map<string, string[]>> {
    const entries = (await this.tool("jack_lsp", "--connections")).trim().split(/\n(?! )/);
    return new Map(
      entries.map((entry) => {
        const [port = "", ...others] = entry.split(/\n +/);
        return [port, others];
      }),
    );
  }

  /** Waits for both ports to be there. */
  async connect(from: string, to: string): Promise<void> {
    await until(
      async () =>
        (await run("flock", inTurn("jack_connect", from, to), { env: this.env })).status === 0 ||
        (await this.graph()).get(from)?.includes(to),
      `a connection from ${from} to ${to}`,
    );
  }
}

/** A server's name with nothing running under it yet. */
export async function reserveJack(scope: Scope): Promise<Jack> {
  const jack = new Jack(await claimName(scope));
  defer(scope, () => jack.stop());
  return jack;
}

export async function startJack(scope: Scope, options?: JackOptions): Promise<Jack> {
  const jack = await reserveJack(scope);
  await jack.start(options);
  return jack;
}
