import type { TargetedSubmitEvent, VNode } from "preact";
import { connect, wasRevoked } from "../state/connection";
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
      <h1>{wasRevoked.value ? "Your invitation was revoked" : "Pair this device"}</h1>
      {wasRevoked.value ? (
        <p role="alert">
          This device no longer sees or changes the show. Ask the engineer for a new invitation,
          then scan its code or paste its link here.
        </p>
      ) : (
        <p>
          Scan an invitation from the engineer, or the QR code that <code>rotunda serve</code>{" "}
          prints when it starts. Or paste the link or its token here.
        </p>
      )}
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
      {recall("token") && !wasRevoked.value && (
        <p class="problem" role="alert">
          The server did not accept this device’s token. It may be mistyped, out of date or revoked.
        </p>
      )}
    </main>
  );
}
