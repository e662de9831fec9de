import type { ComponentChildren, VNode } from "preact";
import { Control, Explained } from "../controls/control";
import { findParameter } from "../protocol/schema";
import { setValue, tryEdit } from "../state/edits";
import { read, schema } from "../state/show";
import { fixedCount, liveCount } from "./curves";

/** The control of a parameter under /automix: the usual one, or `children` in its place. */
function Setting({ name, children }: { name: string; children?: ComponentChildren }): VNode | null {
  const parameter = findParameter(schema.value?.groups.automix, name);
  if (!parameter) return null;
  const props = { address: `/automix/${name}`, parameter };
  return children ? <Explained {...props}>{children}</Explained> : <Control {...props} />;
}

function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

function liveCaption(): string {
  if (liveCount.value > 0) {
    return `${read("/automix/freeze") ? "Frozen on" : "Following"} ${counted(liveCount.value, "source")}`;
  }
  if (fixedCount.value > 0) return `Off, with ${counted(fixedCount.value, "fixed curve")}`;
  return "Pans rival parts apart";
}

function LiveSwitch(): VNode {
  const isOn = liveCount.value > 0;
  return (
    <button
      type="button"
      class="field live-switch"
      role="switch"
      aria-checked={isOn}
      onClick={() => tryEdit([{ address: "/automix/live", value: isOn ? "off" : "on" }])}
    >
      <span class="field-label">
        <strong>Live unmasking</strong>
        <small>{liveCaption()}</small>
      </span>
      <span class="switch" />
    </button>
  );
}

const sides = [
  { letter: "A", words: "Without", compare: true },
  { letter: "B", words: "Automix", compare: false },
];

function CompareSwitch({ hasCurves }: { hasCurves: boolean }): VNode {
  const isComparing = Boolean(read("/automix/compare"));
  return (
    <fieldset
      class="field segments bare compare-switch"
      aria-label="Compare at matched level"
      data-comparing={isComparing}
      disabled={!hasCurves && !isComparing}
    >
      {sides.map(({ letter, words, compare }) => (
        <button
          key={letter}
          type="button"
          aria-pressed={compare === isComparing}
          onClick={() => setValue("/automix/compare", compare)}
        >
          <strong>{letter}</strong> {words}
        </button>
      ))}
    </fieldset>
  );
}

/** What changes the sound at once. A control with nothing to act on is dimmed. */
export function Switches(): VNode {
  const hasCurves = liveCount.value + fixedCount.value > 0;
  return (
    <section class="automix-switches" aria-label="Unmasking">
      <Setting name="live">
        <LiveSwitch />
      </Setting>
      <div inert={!hasCurves}>
        <Setting name="amount" />
      </div>
      <div inert={liveCount.value === 0}>
        <Setting name="freeze" />
      </div>
      <Setting name="compare">
        <CompareSwitch hasCurves={hasCurves} />
      </Setting>
    </section>
  );
}
