/** What `osc_monitor` gives; docs/osc.md has the meanings. Ages are in seconds. */
export interface Line {
  address: string;
  arguments: string;
  via: string;
  port: number;
  count: number;
  age: number;
  outcome: "applied" | "answered" | "scheduled" | "ignored" | "refused";
  became: string;
  cause: string;
}

export interface Heard {
  ip: string;
  name: string;
  admitted: boolean;
  age: number;
  packets: number;
  dropped: number;
  scheduled: number;
  subscriptions: string[];
  lines: Line[];
}

export interface Sample {
  /** Milliseconds. */
  time: number;
  senders: Heard[];
}

export function didNothing({ outcome }: Line): boolean {
  return outcome === "refused" || outcome === "ignored";
}

export function keyOf({ outcome, address }: Line): string {
  return `${outcome} ${address}`;
}

/** Messages a second on a line between two samples; 0 if there is no telling yet. */
export function rateOf(ip: string, line: Line, earlier: Sample, time: number): number {
  const lines = earlier.senders.find((sender) => sender.ip === ip)?.lines;
  const before = lines?.find((each) => keyOf(each) === keyOf(line))?.count ?? 0;
  return time > earlier.time
    ? (1000 * Math.max(0, line.count - before)) / (time - earlier.time)
    : 0;
}

/** The senders' lines that hold every word of the filter, with those that did nothing first. */
export function filtered(senders: Heard[], filter: string, onlyProblems: boolean): Heard[] {
  const words = filter.toLowerCase().split(/\s+/);
  return senders.flatMap((sender) => {
    const lines = sender.lines.filter((line) => {
      const parts = [sender.name, sender.ip, line.address, line.outcome, line.became, line.cause];
      const text = parts.join(" ").toLowerCase();
      return (!onlyProblems || didNothing(line)) && words.every((word) => text.includes(word));
    });
    lines.sort((first, second) => Number(didNothing(second)) - Number(didNothing(first)));
    return lines.length > 0 ? [{ ...sender, lines }] : [];
  });
}

export function ageInWords(seconds: number): string {
  if (seconds < 2) return "now";
  if (seconds < 60) return `${Math.floor(seconds)} s ago`;
  if (seconds < 3600) return `${Math.floor(seconds / 60)} min ago`;
  return `${Math.floor(seconds / 3600)} h ago`;
}
