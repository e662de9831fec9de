import { computed } from "@preact/signals";
import { bandOfDot, stretchedEntry } from "../protocol/bands";
import type { Dot, NodeDots } from "../protocol/meter-frame";
import type { Speaker } from "../protocol/show.generated";
import { blend, type Vector } from "../protocol/space";
import { isPanPattern } from "../protocol/templates";
import { bandingOf } from "../state/banding";
import { dotsOf, meters } from "../state/meters";
import { findSource, read, status } from "../state/show";
import type { NodeName } from "./choices";
import { boxAround, type Placing, patternToRoom } from "./placing";
import { listAt, weightOf } from "./tables";

const mostDots = 128;

export const rigBox = computed(() => {
  const speakers = Object.values(read<Record<string, Speaker>>("/speaker") ?? {});
  return boxAround(speakers.filter(({ kind }) => kind === "main").map(({ xyz }) => xyz));
});

export function isDrawn(node: NodeName): boolean {
  return read(`${node.address}/pattern`) === "table";
}

export function isPanned(node: NodeName): boolean {
  return isPanPattern(read(`${node.address}/pattern`));
}

/** Without JACK the engine stands still, and what it last reported is out of date. */
export function reportedDots(node: NodeName): NodeDots | undefined {
  return status.value.jack ? dotsOf(node.source, node.name) : undefined;
}

export function placingOf(node: NodeName): Placing {
  const moving = status.value.jack ? meters.value.sources.get(node.source) : undefined;
  return {
    box: rigBox.value,
    home: moving?.position ?? findSource(node.source)?.xyz ?? [0, 0, 0],
    amount: read<number>(`${node.address}/amount`) ?? 1,
    spun: reportedDots(node)?.spun ?? 0,
  };
}

/** Where the two tables put a band, once the morph has arrived. */
export function inTables({ address }: NodeName, band: number): Vector {
  const { count } = bandingOf(address);
  const entry = (key: string): number => stretchedEntry(listAt(`${address}/${key}`), band, count);
  const mixed = (key: string): number =>
    blend(entry(key), entry(`${key}2`), weightOf(address, "B"));
  return [mixed("x"), mixed("y"), mixed("z")];
}

/** The dots as the tables have them now, without waiting for the server to report them. */
export function foreseenDots(node: NodeName): Dot[] {
  const { count } = bandingOf(node.address);
  const length = Math.min(count, mostDots);
  const placing = placingOf(node);
  const reported = reportedDots(node)?.dots;
  return Array.from({ length }, (_, dot) => ({
    position: patternToRoom(placing, inTables(node, bandOfDot(dot, length, count))),
    level: reported?.[dot]?.level ?? -Infinity,
  }));
}
