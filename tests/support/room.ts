import type { Biquad } from "./biquads.ts";
import type { Jack } from "./jack.ts";
import { Child, program } from "./programs.ts";
import { defer, type Scope } from "./scope.ts";

export interface RoomSpeaker {
  /** Milliseconds to the microphone; not rounded to samples. */
  delay: number;
  /** dB; -Infinity for a dead one. */
  gain: number;
  reversed?: boolean;
  filters?: Biquad[];
}

const noiseLevel = 10 ** (-78 / 20);
const decaySeconds = 0.35;
const reverberationEnergy = 10 ** (-6 / 10); // of the direct sound's
const echoCount = 500;

/** A windowed sinc for the direct sound, a reflection off the floor, and a tail of echoes. */
function tapsOf({ delay, gain, reversed }: RoomSpeaker, rate: number, seed: number): number[][] {
  let state = 7919 * seed;
  const random = (): number => {
    state = (state * 48271) % 2147483647;
    return state / 2147483647;
  };
  const frames = (delay * rate) / 1000;
  const taps = Array.from({ length: 64 }, (_, index): [number, number] => {
    const frame = Math.floor(frames) - 31 + index;
    const angle = Math.PI * (frame - frames);
    return [frame, (angle === 0 ? 1 : Math.sin(angle) / angle) * Math.cos(angle / 64) ** 2];
  });
  taps.push([Math.round(frames + (0.003 + 0.002 * random()) * rate), 0.15]);
  const first = Math.sqrt((13.8 * reverberationEnergy) / echoCount);
  for (let echo = 0; echo < echoCount; echo++) {
    const share = (echo + random()) / echoCount;
    const frame = Math.round(frames + (0.008 + share * decaySeconds) * rate);
    taps.push([frame, (random() < 0.5 ? -first : first) * 10 ** (-3 * share)]);
  }
  const scale = (reversed ? -1 : 1) * 10 ** (gain / 20);
  return taps.map(([frame, height]) => [frame, scale * height]);
}

let roomsStarted = 0;

/** Gives the client's name. Its ports are `speaker_1`... and `microphone`. */
export async function startRoom(
  scope: Scope,
  jack: Jack,
  speakers: RoomSpeaker[],
): Promise<string> {
  const name = `room-${process.pid}-${++roomsStarted}`;
  const child = new Child(program("rotunda-room-probe"), [name], { env: jack.env });
  defer(scope, () => {
    child.process.stdin.end();
    return child.ended(5000);
  });
  const described = speakers.flatMap((speaker, index) =>
    [speaker.filters ?? [], tapsOf(speaker, jack.rate, index + 1)].flatMap((list) => [
      list.length,
      ...list.flat(),
    ]),
  );
  child.process.stdin.write(`${[noiseLevel, speakers.length, ...described].join(" ")}\n`);
  await child.printed(/^ready\n/);
  return name;
}

/** Whether each of its ports is connected. */
export function isPatched(graph: Map<string, string[]>, room: string): boolean {
  return [...graph].every(([port, others]) => !port.startsWith(`${room}:`) || others.length > 0);
}
