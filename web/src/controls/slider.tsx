import { useSignal } from "@preact/signals";
import type { ComponentChildren, VNode } from "preact";
import { useRef } from "preact/hooks";
import { notify } from "../state/notices";
import { type Range, stepValue, toTravel } from "./scale";
import { useSlide } from "./slide";
import { TextEntry } from "./text-entry";
import { editableNumber, formatNumber, parseNumber } from "./wording";

export interface Notation {
  format(value: number): string;
  editable(value: number): string;
  parse(text: string): number | undefined;
}

interface Props {
  label: string;
  range: Range;
  value: number;
  notation?: Notation;
  /** As a fader: it moves up and down, and its label is only read out. */
  isUpright?: boolean;
  /** Laid on the track. */
  children?: ComponentChildren;
  onChange(value: number): void;
  /** After the last change of a drag, and after each key press or typed value. */
  onRelease?(): void;
}

const travelByKey = new Map([
  ["ArrowRight", 0.01],
  ["ArrowUp", 0.01],
  ["ArrowLeft", -0.01],
  ["ArrowDown", -0.01],
  ["PageUp", 0.1],
  ["PageDown", -0.1],
]);

function plainNotation(range: Range): Notation {
  return {
    format: (value) => formatNumber(range, value),
    editable: (value) => editableNumber(range, value),
    parse: (text) => parseNumber(range, text),
  };
}

export function Slider({ label, range, value, onChange, onRelease, ...props }: Props): VNode {
  const notation = props.notation ?? plainNotation(range);
  const isTyping = useSignal(false);
  const track = useRef<HTMLDivElement>(null);
  const slide = useSlide(range, value, onChange, onRelease, props.isUpright);

  function change(next: number): void {
    onChange(next);
    onRelease?.();
  }

  function startTyping(): void {
    isTyping.value = true;
  }

  function stopTyping(): void {
    isTyping.value = false;
    // The keyboard carries on from here, unless the focus has gone somewhere else.
    setTimeout(() => {
      if (document.activeElement === document.body) track.current?.focus({ preventScroll: true });
    });
  }

  function enter(text: string): void {
    const typed = notation.parse(text);
    if (typed !== undefined) change(typed);
    else notify({ tone: "problem", text: `${label} needs a number, and “${text}” is not one.` });
  }

  function onKeyDown(event: KeyboardEvent): void {
    const travel = travelByKey.get(event.key);
    if (travel) change(stepValue(range, value, event.shiftKey ? travel / 10 : travel));
    else if (event.key === "Enter") startTyping();
    else return;
    event.preventDefault();
  }

  return (
    <div class={props.isUpright ? "slider upright" : "slider"} {...(isTyping.value ? {} : slide)}>
      <div
        ref={track}
        class="slider-track"
        role="slider"
        tabIndex={0}
        aria-label={label}
        aria-orientation={props.isUpright ? "vertical" : undefined}
        aria-valuemin={range.minimum}
        aria-valuemax={range.maximum}
        aria-valuenow={value}
        aria-valuetext={notation.format(value)}
        onKeyDown={onKeyDown}
      >
        {props.children}
        <div
          class="slider-fill"
          style={{ [props.isUpright ? "height" : "width"]: `${100 * toTravel(range, value)}%` }}
        />
        {!props.isUpright && <span class="slider-label">{label}</span>}
      </div>
      {isTyping.value ? (
        <TextEntry
          label={`${label} value`}
          text={notation.editable(value)}
          takesFocus
          onEnter={enter}
          onLeave={stopTyping}
        />
      ) : (
        <button
          type="button"
          class="slider-value"
          tabIndex={-1}
          aria-label={`Type ${label}: ${notation.format(value)}`}
          onClick={startTyping}
        >
          {notation.format(value)}
        </button>
      )}
    </div>
  );
}

/** For a value whose every change rebuilds something: only the end of a drag is passed on. */
export function SliderSentOnRelease({ value, onChange, ...props }: Props): VNode {
  const held = useSignal<number | undefined>(undefined);
  return (
    <Slider
      {...props}
      value={held.value ?? value}
      onChange={(next) => {
        held.value = next;
      }}
      onRelease={() => {
        if (held.value !== undefined) onChange(held.value);
        held.value = undefined;
      }}
    />
  );
}
