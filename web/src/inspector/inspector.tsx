import type { FunctionComponent, VNode } from "preact";
import { HeadphonesInspector } from "../acoustics/headphones-panel";
import { RoomInspector } from "../acoustics/room-panel";
import { GroupInspector } from "../groups/panel";
import { ModulatorList } from "../modulators/list";
import type { Group } from "../protocol/schema";
import { hasRole } from "../state/grant";
import { selection } from "../state/selection";
import { RigInspector } from "./rig";
import { SourceInspector } from "./source";
import { SpeakerInspector } from "./speaker";
import { NothingToPlay, WatchedSource } from "./watching";

interface Props {
  root: Group;
  sourcePanel?: FunctionComponent<{ group: Group; number: number }> | undefined;
}

export function Inspector({ root, sourcePanel = SourceInspector }: Props): VNode {
  const SourcePanel = hasRole("performer") ? sourcePanel : WatchedSource;
  const selected = selection.value;
  const { source, speaker, group, room, headphones } = root.groups;
  // Keyed, so that a drag or half-typed text never carries over to another source.
  return (
    <aside class="inspector" aria-label="Inspector">
      {selected.kind === "source" && source && (
        <SourcePanel key={selected.number} group={source} number={selected.number} />
      )}
      {selected.kind === "speaker" && speaker && (
        <SpeakerInspector key={selected.number} group={speaker} number={selected.number} />
      )}
      {selected.kind === "rig" &&
        (hasRole("engineer") ? <RigInspector root={root} /> : <NothingToPlay />)}
      {selected.kind === "group" && group && (
        <GroupInspector key={selected.number} group={group} number={selected.number} />
      )}
      {selected.kind === "room" && room && <RoomInspector group={room} />}
      {selected.kind === "headphones" && headphones && <HeadphonesInspector group={headphones} />}
      {selected.kind === "modulators" && <ModulatorList />}
    </aside>
  );
}
