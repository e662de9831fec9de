import type { FunctionComponent, VNode } from "preact";
import type { Group } from "../protocol/schema";
import { selection } from "../state/selection";
import { RigInspector } from "./rig";
import { SourceInspector } from "./source";
import { SpeakerInspector } from "./speaker";

interface Props {
  root: Group;
  sourcePanel?: FunctionComponent<{ group: Group; number: number }> | undefined;
}

export function Inspector({ root, sourcePanel: SourcePanel = SourceInspector }: Props): VNode {
  const selected = selection.value;
  const { source, speaker } = root.groups;
  // Keyed, so that a drag or half-typed text never carries over to another source.
  return (
    <aside class="inspector" aria-label="Inspector">
      {selected.kind === "source" && source && (
        <SourcePanel key={selected.number} group={source} number={selected.number} />
      )}
      {selected.kind === "speaker" && speaker && (
        <SpeakerInspector key={selected.number} group={speaker} number={selected.number} />
      )}
      {selected.kind === "rig" && <RigInspector root={root} />}
    </aside>
  );
}
