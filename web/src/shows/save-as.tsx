import { useSignal } from "@preact/signals";
import type { VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { failureInWords } from "../state/notices";
import { status } from "../state/show";
import { saveShowAs } from "./actions";

export function SaveAs({ onDone }: { onDone(): void }): VNode {
  const input = useRef<HTMLInputElement>(null);
  const typed = useSignal((status.value.show ?? "").replace(/\.json$/i, ""));
  const problem = useSignal("");
  /** The name that was found to be taken. */
  const taken = useSignal("");
  const name = typed.value.trim();
  const isAsking = name !== "" && name === taken.value;

  useLayoutEffect(() => {
    input.current?.focus();
    input.current?.select();
  }, []);

  async function save(replace: boolean): Promise<void> {
    try {
      if (await saveShowAs(name, replace)) onDone();
      else taken.value = name;
    } catch (error) {
      problem.value = failureInWords(error);
    }
  }

  return (
    <form
      class="stack"
      onSubmit={(event) => {
        event.preventDefault();
        save(false);
      }}
    >
      <input
        ref={input}
        class="text-box"
        aria-label="Name of the show"
        placeholder="Name"
        maxLength={120}
        autocomplete="off"
        value={typed.value}
        onInput={({ currentTarget }) => {
          typed.value = currentTarget.value;
          problem.value = "";
        }}
      />
      {(problem.value || isAsking) && (
        <p class="note problem" role="alert">
          {problem.value || `There is already a file called ${name}. Replace it?`}
        </p>
      )}
      <div class="button-pair">
        {/* Replace is neither where Save was nor on Enter, so a double press replaces nothing. */}
        {isAsking ? (
          <button type="button" class="button dangerous" onClick={() => save(true)}>
            Replace
          </button>
        ) : (
          <button type="button" class="button" onClick={onDone}>
            Cancel
          </button>
        )}
        <button type="submit" class="button primary" disabled={name === "" || isAsking}>
          Save
        </button>
      </div>
      {isAsking && (
        <button type="button" class="button" onClick={onDone}>
          Cancel
        </button>
      )}
    </form>
  );
}
