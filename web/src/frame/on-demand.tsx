import { signal } from "@preact/signals";
import type { FunctionComponent, VNode } from "preact";
import { useEffect } from "preact/hooks";

/**
 * A component whose code is fetched when it is first shown:
 * `onDemand(async () => (await import("../people/people-page")).PeoplePage)`.
 */
export function onDemand<Props extends object>(
  load: () => Promise<FunctionComponent<Props>>,
): FunctionComponent<Props> {
  const loaded = signal<FunctionComponent<Props> | undefined>(undefined);
  const hasFailed = signal(false);

  async function fetchCode(): Promise<void> {
    try {
      loaded.value ??= await load();
    } catch {
      hasFailed.value = true;
    }
  }

  return function OnDemand(props: Props): VNode {
    useEffect(() => void fetchCode(), []);
    const Loaded = loaded.value;
    if (Loaded) return <Loaded {...props} />;
    // A browser remembers a failed import, so only reloading tries it again.
    return (
      <div class="loading">
        <p role="status">{hasFailed.value ? "This part of the page did not load." : "Loading…"}</p>
        {hasFailed.value && (
          <button type="button" class="button" onClick={() => location.reload()}>
            Reload
          </button>
        )}
      </div>
    );
  };
}
