import type { ComponentChildren, VNode } from "preact";
import { addingSource } from "../state/interface";
import { isEngineer } from "../state/rights";
import { sourceNumbers } from "../state/show";

/** Stands in for a page that has no source to show, and offers to add one if there is none. */
export function Invitation({ children }: { children: ComponentChildren }): VNode {
  return (
    <div class="invitation">
      <p>{children}</p>
      {sourceNumbers.value.length === 0 && isEngineer() && (
        <button
          type="button"
          class="button primary"
          onClick={() => {
            addingSource.value = true;
          }}
        >
          Add the first source
        </button>
      )}
    </div>
  );
}
