import type { VNode } from "preact";

/** What the Cues page holds besides the running order. Each is a `section` about 320 px wide. */
export function ShowPanels(): VNode {
  return (
    <>
      {/* The show's file. */}

      {/* Takes and recordings. */}
    </>
  );
}
