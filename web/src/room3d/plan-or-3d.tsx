import { type Signal, signal } from "@preact/signals";
import type { ComponentChildren, FunctionComponent, VNode } from "preact";

interface Props {
  in3d: Signal<boolean>;
  /** The plan and its tools. */
  children: ComponentChildren;
}

/** The 3D view's canvas while it is open. The whole picture is in it, labels too. */
export const roomCanvas = signal<HTMLCanvasElement | undefined>(undefined);

const fetched = signal<FunctionComponent | undefined>(undefined);
const hasFailed = signal(false);

async function fetchView(): Promise<void> {
  try {
    hasFailed.value = false;
    fetched.value = (await import("./view")).Room3d;
  } catch {
    hasFailed.value = true;
  }
}

function Waiting(): VNode {
  return (
    <p class="room3d-message" role="status">
      {hasFailed.value ? "The 3D view did not load. Reload the page to try again." : "Loading…"}
    </p>
  );
}

/** A plan, or the 3D view in its place, with the toggle. It fills a positioned parent. */
export function PlanOr3d({ in3d, children }: Props): VNode {
  const View = fetched.value ?? Waiting;
  const choice = (caption: string, is3d: boolean): VNode => (
    <button
      type="button"
      aria-pressed={in3d.value === is3d}
      onClick={() => {
        in3d.value = is3d;
        if (is3d) void fetchView();
      }}
    >
      {caption}
    </button>
  );
  return (
    <>
      {in3d.value ? <View /> : children}
      <fieldset class="segments view-toggle" aria-label="View">
        {choice("Plan", false)}
        {choice("3D", true)}
      </fieldset>
    </>
  );
}
