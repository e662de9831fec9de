import type { TargetedSubmitEvent, VNode } from "preact";
import { connect } from "../state/connection";
import { recall, remember } from "../state/storage";
import { tokenInLink } from "../state/token";

function pair(event: TargetedSubmitEvent<HTMLFormElement>): void {
  event.preventDefault();
  const pasted = String(new FormData(event.currentTarget).get("link"));
  remember("token", tokenInLink(pasted) ?? pasted.trim());
  connect();
}

export function Pairing(): VNode {
  return (
    <main class="welcome">
      <img src="icon.svg" alt="" width={64} height={64} />
      <h1>Pair this device</h1>
      <p>
        When <code>rotunda serve</code> starts, it prints a link and a QR code. Scan the code, or
        paste the link or its token here.
      </p>
      <form onSubmit={pair}>
        <input
          class="text-box"
          type="text"
          name="link"
          aria-label="Link or token"
          placeholder="Link or token"
          autocomplete="off"
          autocapitalize="off"
          spellcheck={false}
          required
        />
        <button type="submit" class="button primary">
          Pair
        </button>
      </form>
      {recall("token") && (
        <p class="problem" role="alert">
          The server did not accept this device’s token. It may be mistyped, or out of date.
        </p>
      )}
    </main>
  );
}
