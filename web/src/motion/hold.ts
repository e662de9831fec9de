// A moving source is paused while it is held. Its displacement then stands still, so the sound is
// exactly under the finger however late the network is, and the trajectory follows as one piece.

import { formationOf, outOfFormation } from "../groups/formation";
import { toMillimetre, type Vector } from "../protocol/space";
import { claimSource, releaseClaim, stands } from "../state/claims";
import { call } from "../state/connection";
import { flushMoves, moveValue } from "../state/edits";
import { heldByOther } from "../state/holds";
import { findSource, status } from "../state/show";
import { type Displacement, displacementOf, homeFor, noDisplacement } from "./displacement";

export interface Hold {
  /** To where it should be heard. Only the hold's axes count. */
  moveTo(position: Vector): void;
  /** Whether it was refused or taken over, so that the finger moves nothing. */
  isLost(): boolean;
  /** Settles once the last move has been sent. */
  release(): Promise<void>;
}

const pollMilliseconds = 10;

async function measureAtRest(number: number): Promise<Displacement> {
  const address = `/source/${number}`;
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
  const isMoving = Boolean(status.value.jack) && findSource(number)?.motion.shape !== "none";
  // A free source moves at once. One that another holds waits for the server's word.
  let displacement = isMoving || heldByOther(number) !== undefined ? undefined : noDisplacement;
  const claim = claimSource(number, isMoving);
  let wanted: Vector | undefined;

  function send(): void {
    const source = findSource(number);
    if (!source || !wanted || !displacement || !stands(claim)) return;
    const home = homeFor(outOfFormation(formationOf(source.group), wanted), displacement);
    const [x, y, z] = home.map(toMillimetre);
    moveValue(`/source/${number}/${axes}`, axes === "z" ? z : [x, y]);
  }

  async function measure(): Promise<void> {
    if (!(await claim.granted)) return;
    displacement = isMoving ? await measureAtRest(number).catch(() => undefined) : noDisplacement;
    send();
  }

  const measured = displacement ? undefined : measure();
  return {
    moveTo(position) {
      wanted = position;
      send();
    },
    isLost: () => !stands(claim),
    async release() {
      await measured;
      flushMoves();
      releaseClaim(claim);
    },
  };
}
