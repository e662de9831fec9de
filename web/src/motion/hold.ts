// A moving source is paused while it is held. Its displacement then stands still, so the sound is
// exactly under the finger however late the network is, and the trajectory follows as one piece.

import { formationOf, outOfFormation } from "../groups/formation";
import { toMillimetre, type Vector } from "../protocol/space";
import { call, link } from "../state/connection";
import { moveValue, setValue } from "../state/edits";
import { gestureFor } from "../state/gestures";
import { findSource, read, status } from "../state/show";
import { type Displacement, displacementOf, homeFor, noDisplacement } from "./displacement";

export interface Hold {
  /** To where it should be heard. Only the hold's axes count. */
  moveTo(position: Vector): void;
  /** Settles once the last move has been sent. */
  release(): Promise<void>;
}

const pollMilliseconds = 10;

/** The sources that this page has paused, with how many fingers still hold each. */
const pausedHere = new Map<number, number>();

function resume(number: number): void {
  pausedHere.delete(number);
  if (findSource(number)) setValue(`/source/${number}/motion/paused`, false);
}

function resumeAll(): void {
  for (const number of pausedHere.keys()) resume(number);
}

// A broken link ends every drag, and the motion must go on once the link is back.
link.subscribe((state) => state === "live" && resumeAll());
addEventListener("pagehide", resumeAll);

async function pauseAndMeasure(number: number): Promise<Displacement> {
  const address = `/source/${number}`;
  const fingers = pausedHere.get(number);
  // One that somebody paused on purpose stays paused afterwards.
  if (fingers !== undefined || !read(`${address}/motion/paused`)) {
    pausedHere.set(number, (fingers ?? 0) + 1);
    const paused = `${address}/motion/paused`;
    await call("set", { address: paused, value: true, ...gestureFor(paused) });
  }
  // Until the pause has reached the sound, `now` is where the source was a moment ago.
  while (!(await call("get", { address: `${address}/motion/resting` }))) {
    await new Promise((done) => setTimeout(done, pollMilliseconds));
    if (!(await call("get", { address: `${address}/motion/paused` }))) break;
  }
  const [heard, xyz] = (await Promise.all(
    ["now", "xyz"].map((key) => call("get", { address: `${address}/${key}` })),
  )) as [Vector, [number, number, number]];
  const source = findSource(number);
  return source ? displacementOf({ ...source, xyz }, heard) : noDisplacement;
}

export function holdSource(number: number, axes: "xy" | "z"): Hold {
  const isMoving = status.value.jack && findSource(number)?.motion.shape !== "none";
  let displacement = isMoving ? undefined : noDisplacement;
  let wanted: Vector | undefined;

  function send(): void {
    const source = findSource(number);
    if (!source || !wanted || !displacement) return;
    const home = homeFor(outOfFormation(formationOf(source.group), wanted), displacement);
    const [x, y, z] = home.map(toMillimetre);
    moveValue(`/source/${number}/${axes}`, axes === "z" ? z : [x, y]);
  }

  async function measure(): Promise<void> {
    displacement = await pauseAndMeasure(number).catch(() => undefined);
    send();
  }

  const measured = isMoving ? measure() : undefined;
  return {
    moveTo(position) {
      wanted = position;
      send();
    },
    async release() {
      await measured;
      const fingers = pausedHere.get(number);
      if (!isMoving || fingers === undefined) return;
      if (fingers > 1) pausedHere.set(number, fingers - 1);
      else if (link.value === "live") resume(number);
    },
  };
}
