import { signal } from "@preact/signals";
import { Refusal } from "../protocol/rpc";
import { keysOf } from "../protocol/tree";
import { findSource, sourceName } from "./show";

export interface Notice {
  tone: "done" | "problem";
  text: string;
  action?: { label: string; run(): void };
}

export const notice = signal<Notice | undefined>(undefined);

let timer: ReturnType<typeof setTimeout> | undefined;

export function dismissNotice(): void {
  notice.value = undefined;
}

export function notify(next: Notice): void {
  notice.value = next;
  clearTimeout(timer);
  timer = setTimeout(dismissNotice, next.tone === "done" && !next.action ? 3000 : 10000);
}

/** "/source/1/input/file" becomes "Voice input file". */
function addressInWords(address: string): string {
  const keys = keysOf(address);
  const number = Number(keys[1]);
  const isNamed = keys[0] === "source" && findSource(number);
  return (isNamed ? [sourceName(number), ...keys.slice(2)] : keys).join(" ");
}

export function failureInWords(error: unknown): string {
  if (!(error instanceof Refusal))
    return "The server is out of reach, so that may not have happened.";
  const subject = addressInWords(error.address);
  return subject ? `Refused (${subject}): ${error.message}` : `Refused: ${error.message}`;
}

export function reportFailure(error: unknown): void {
  notify({ tone: "problem", text: failureInWords(error) });
}
