import assert from "node:assert/strict";
import { test } from "node:test";
import { createOutbox } from "../../web/src/state/outbox.ts";

function setUp() {
  const state = { sent: [] as unknown[], shown: {} as Record<string, unknown>, time: 0 };
  const answers: (() => void)[] = [];
  const outbox = createOutbox(
    {
      send(address, value) {
        state.sent.push(`${address}=${value}`);
        return new Promise<void>((answer) => answers.push(answer));
      },
      schedule: () => {},
      publish(values) {
        state.shown = Object.fromEntries(values);
      },
      now: () => state.time,
    },
    1000,
  );
  async function answerOne(): Promise<void> {
    answers.shift()?.();
    await new Promise(setImmediate);
    outbox.flush();
  }
  return { outbox, state, answerOne };
}

test("only the newest value for each address is sent in a frame", () => {
  const { outbox, state } = setUp();
  outbox.put("/a", 1);
  outbox.put("/b", 2);
  outbox.put("/a", 3);
  outbox.flush();
  outbox.flush();
  assert.deepEqual(state.sent, ["/a=3", "/b=2"]);
});

test("a stalled link skips moves, but never the last, which shows until it is answered", async () => {
  const { outbox, state, answerOne } = setUp();
  for (let value = 1; value <= 50; value += 1) {
    outbox.put("/a", value);
    outbox.flush();
  }
  for (let answered = 0; answered < 5; answered += 1) {
    assert.deepEqual(state.shown, { "/a": 50 });
    await answerOne();
  }
  assert.deepEqual(state.sent, ["/a=1", "/a=2", "/a=3", "/a=4", "/a=50"]);
  assert.deepEqual(state.shown, {});
});

test("a move that slept with the device is dropped", () => {
  const { outbox, state } = setUp();
  outbox.put("/a", 1);
  state.time = 60_000;
  outbox.flush();
  assert.deepEqual([state.sent, state.shown], [[], {}]);
});

test("an answer from before a break does not disturb a move made after it", async () => {
  const { outbox, state, answerOne } = setUp();
  outbox.put("/a", 1);
  outbox.flush();
  outbox.discard();
  outbox.put("/a", 2);
  await answerOne();
  assert.deepEqual(state.shown, { "/a": 2 });
});
