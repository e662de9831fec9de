import { useSignal } from "@preact/signals";
import type { VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";

interface Props {
  label: string;
  text: string;
  placeholder?: string;
  longest?: number;
  takesFocus?: boolean;
  /** Called on Enter or on leaving, and only if something was typed. */
  onEnter(text: string): void;
  onLeave?(): void;
}

/** A text box whose typing is safe from changes that arrive meanwhile. Escape abandons it. */
export function TextEntry(props: Props): VNode {
  const input = useRef<HTMLInputElement>(null);
  const typed = useSignal<string | undefined>(undefined);

  useLayoutEffect(() => {
    if (!props.takesFocus) return;
    input.current?.focus();
    input.current?.select();
  }, [props.takesFocus]);

  // Safari leaves the focus here when a button is tapped, and the typing would be lost.
  useLayoutEffect(() => {
    function leave({ target }: PointerEvent): void {
      if (target !== input.current) input.current?.blur();
    }
    addEventListener("pointerdown", leave, { capture: true });
    return () => removeEventListener("pointerdown", leave, { capture: true });
  }, []);

  function finish(): void {
    const text = typed.value;
    typed.value = undefined;
    if (text !== undefined) props.onEnter(text);
    props.onLeave?.();
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.isComposing || (event.key !== "Enter" && event.key !== "Escape")) return;
    event.preventDefault();
    if (event.key === "Escape") typed.value = undefined;
    input.current?.blur();
  }

  return (
    <input
      ref={input}
      class="text-entry"
      type="text"
      aria-label={props.label}
      value={typed.value ?? props.text}
      placeholder={props.placeholder}
      maxLength={props.longest}
      autocomplete="off"
      autocapitalize="off"
      spellcheck={false}
      enterkeyhint="done"
      onInput={(event) => {
        typed.value = event.currentTarget.value;
      }}
      onKeyDown={onKeyDown}
      onBlur={finish}
    />
  );
}
