import { setTimeout as sleep } from "node:timers/promises";

/** Long, because it only ever runs out in a test that fails, and machines can be busy. */
export const patienceMs = 30_000;

type Falsy = false | 0 | "" | null | undefined;

/**
 * Waits until the condition gives something truthy, and returns that. `what` names it in the
 * failure; as a function, it can tell what was last seen.
 */
export async function until<Result>(
  condition: () => Result | Falsy | Promise<Result | Falsy>,
  what: string | (() => string) = String(condition),
  timeoutMs = patienceMs,
): Promise<Result> {
  const deadline = performance.now() + timeoutMs;
  for (;;) {
    const result = await condition();
    if (result) return result;
    if (performance.now() > deadline) {
      throw new Error(`Gave up waiting for ${typeof what === "string" ? what : what()}`);
    }
    await sleep(20);
  }
}
