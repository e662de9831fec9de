import { X } from "lucide-preact";
import type { VNode } from "preact";
import { IconButton } from "../controls/icon-button";
import { link } from "../state/connection";
import { dismissNotice, notice } from "../state/notices";
import { read, status } from "../state/show";

function standingProblem(): string | undefined {
  if (link.value !== "live") return "Out of touch with the server. Reconnecting…";
  if (status.value.problem) return status.value.problem;
  if (!status.value.jack) return "JACK is not running, so there is no sound.";
  return read("/master/mute") ? "All outputs are muted." : undefined;
}

/** Why there is no sound, for as long as that lasts. */
export function Banner(): VNode {
  const problem = standingProblem();
  return (
    <div class="banner" role="status">
      {problem && <p>{problem}</p>}
    </div>
  );
}

/** The result of the last thing done. */
export function Toast(): VNode {
  const current = notice.value;
  return (
    <div class="toast" aria-live="polite">
      {current && (
        <div data-tone={current.tone} role={current.tone === "problem" ? "alert" : undefined}>
          <p>{current.text}</p>
          {current.action && (
            <button type="button" class="button primary" onClick={current.action.run}>
              {current.action.label}
            </button>
          )}
          <IconButton label="Dismiss" icon={X} onClick={dismissNotice} />
        </div>
      )}
    </div>
  );
}
