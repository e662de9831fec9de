import { Camera } from "lucide-preact";
import type { VNode } from "preact";
import { arrange, Section } from "../controls/section";
import type { Group } from "../protocol/schema";
import { addSnapshot, remove, updateSnapshot } from "./actions";
import {
  cueName,
  cuesUsing,
  findSnapshot,
  opened,
  snapshotName,
  snapshotNumbers,
} from "./running-order";
import { ScopeEditor } from "./scope-editor";
import { SnapshotPlan } from "./snapshot-plan";
import { fire } from "./transport";

/** A tap opens it. Recalling takes a second, deliberate one. */
function Tile({ number }: { number: number }): VNode | null {
  const snapshot = findSnapshot(number);
  if (!snapshot) return null;
  return (
    <button
      type="button"
      class="button"
      aria-label={`Open ${snapshotName(number)}`}
      aria-pressed={opened.value.number === number}
      onClick={() => {
        opened.value = { kind: "snapshot", number };
      }}
    >
      <SnapshotPlan snapshot={snapshot} isSmall />
      <span>{snapshotName(number)}</span>
    </button>
  );
}

function SnapshotEditor({ group, number }: { group: Group; number: number }): VNode | null {
  if (!findSnapshot(number)) return null;
  const address = `/snapshot/${number}`;
  const users = cuesUsing(number).map(cueName);
  return (
    <>
      <Section
        title={`Snapshot ${number}`}
        address={address}
        parameters={arrange(group, ["name", "fade", "path"])}
      >
        <div class="button-row">
          <button type="button" class="button primary" onClick={() => fire(`${address}/recall`)}>
            Recall
          </button>
          <button type="button" class="button" onClick={() => updateSnapshot(number)}>
            Update
          </button>
        </div>
      </Section>
      {group.groups.scope && (
        <ScopeEditor address={`${address}/scope`} group={group.groups.scope} />
      )}
      {users.length > 0 && <p class="note">Recalled by {users.join(", ")}.</p>}
      <button type="button" class="button remove" onClick={() => remove("snapshot", number)}>
        Delete snapshot
      </button>
    </>
  );
}

export function SnapshotBank({ group }: { group: Group }): VNode {
  const { number } = opened.value;
  return (
    <>
      <div class="snapshot-bank">
        <button type="button" class="button" onClick={addSnapshot}>
          <Camera size={22} /> <span>Store new</span>
        </button>
        {snapshotNumbers.value.map((each) => (
          <Tile key={each} number={each} />
        ))}
      </div>
      <SnapshotEditor key={number} group={group} number={number} />
    </>
  );
}
