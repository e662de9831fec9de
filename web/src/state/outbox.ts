export interface Courier<Note> {
  /** Settles when the server has answered, either way. */
  send(address: string, value: unknown, note?: Note): Promise<unknown>;
  /** Asks for a call to `flush` soon. */
  schedule(): void;
  /** Told of the values that are waiting or unanswered, whenever they change. */
  publish(unconfirmed: ReadonlyMap<string, unknown>): void;
  /** Milliseconds. */
  now(): number;
}

export interface Outbox<Note> {
  /** The note travels with the value. */
  put(address: string, value: unknown, note?: Note): void;
  flush(): void;
  discard(): void;
}

interface Entry<Note> {
  value: unknown;
  note: Note | undefined;
  /** When the value was put; undefined once it has been sent. */
  waitingSince: number | undefined;
  unanswered: number;
}

/** Enough to fill a slow link, and few enough that a stall does not replay a whole drag. */
const mostUnanswered = 4;

/**
 * Keeps the newest value for each address until it can be sent. Addresses travel separately, so
 * that one finger's refusal never costs another finger its move. A value that has waited more than
 * `longestWait` ms has slept with the device, and is dropped.
 */
export function createOutbox<Note>(courier: Courier<Note>, longestWait: number): Outbox<Note> {
  const entries = new Map<string, Entry<Note>>();

  function publish(): void {
    courier.publish(new Map([...entries].map(([address, { value }]) => [address, value])));
  }

  function settle(address: string, entry: Entry<Note>): void {
    if (entries.get(address) !== entry) return;
    if (entry.waitingSince !== undefined) courier.schedule();
    else if (entry.unanswered === 0) {
      entries.delete(address);
      publish();
    }
  }

  async function send(address: string, entry: Entry<Note>): Promise<void> {
    entry.unanswered += 1;
    await courier.send(address, entry.value, entry.note);
    entry.unanswered -= 1;
    settle(address, entry);
  }

  return {
    put(address, value, note) {
      const entry = entries.get(address) ?? { unanswered: 0 };
      entries.set(address, Object.assign(entry, { value, note, waitingSince: courier.now() }));
      publish();
      courier.schedule();
    },
    flush() {
      for (const [address, entry] of entries) {
        if (entry.waitingSince === undefined || entry.unanswered >= mostUnanswered) continue;
        const isFresh = courier.now() - entry.waitingSince <= longestWait;
        entry.waitingSince = undefined;
        if (isFresh) send(address, entry);
        else settle(address, entry);
      }
    },
    discard() {
      entries.clear();
      publish();
    },
  };
}
