// Moving a main rebuilds every panner on the server's control thread. So moves go one at a time,
// the fingers taking turns, and each is followed by a rest that leaves that thread to others.

import type { Vector } from "../protocol/space";
import { tryEdit } from "../state/edits";
import type { EditNote } from "../state/gestures";
import { speakerNumbers } from "../state/show";
import { heldPlaces } from "./speakers";

/** As a multiple of the time that the move took. */
const restFactor = 2;
const leastRest = 16; // ms
const longestRest = 250;

const waiting = new Map<number, { xyz: Vector; note: EditNote }>();
let isSending = false;

async function send(number: number): Promise<void> {
  const move = waiting.get(number);
  if (!move) return;
  waiting.delete(number);
  // Setting the place of a speaker that someone has just deleted would make it again.
  if (speakerNumbers.peek().includes(number)) {
    await tryEdit([{ address: `/speaker/${number}/xyz`, value: move.xyz }], move.note);
  }
  if (heldPlaces.peek().get(number) !== move.xyz) return;
  heldPlaces.value = new Map([...heldPlaces.peek()].filter(([each]) => each !== number));
}

async function sendAll(): Promise<void> {
  isSending = true;
  // A map's iterator also meets what is added on the way.
  for (const number of waiting.keys()) {
    const start = performance.now();
    await send(number);
    const rest = Math.min(restFactor * (performance.now() - start), longestRest);
    await new Promise((resolve) => setTimeout(resolve, Math.max(rest, leastRest)));
  }
  isSending = false;
}

/** Shown at once, and sent in its turn. */
export function moveSpeaker(number: number, xyz: Vector, note: EditNote): void {
  heldPlaces.value = new Map(heldPlaces.peek()).set(number, xyz);
  waiting.set(number, { xyz, note });
  if (!isSending) sendAll();
}

/** Sends the last move out of turn, so that an Undo straight after it comes later. */
export function finishMove(number: number): void {
  send(number);
}
