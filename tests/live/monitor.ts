import type { RpcClient } from "../support/rpc.ts";

export interface MonitorSender {
  ip: string;
  admitted: boolean;
  scheduled: number;
  subscriptions: string[];
  lag: { count: number; median: number; p99: number; worst: number } | null;
  lines: { address: string; arguments: string; via: string; outcome: string; cause: string }[];
}

export async function readMonitor(engineer: RpcClient, clear = false): Promise<MonitorSender[]> {
  return (await engineer.call<{ senders: MonitorSender[] }>("osc_monitor", { clear })).senders;
}
