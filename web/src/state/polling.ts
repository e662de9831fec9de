/** Calls `fetch` again `interval` ms after each answer, until the result is called. */
export function keepFetching(fetch: () => Promise<void>, interval: number): () => void {
  let isWanted = true;
  async function poll(): Promise<void> {
    if (!isWanted) return;
    // A failure means that the link is down or the thing is gone, and the page shows both anyway.
    await fetch().catch(() => undefined);
    setTimeout(poll, interval);
  }
  poll();
  return () => {
    isWanted = false;
  };
}
