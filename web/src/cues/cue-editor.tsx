import type { VNode } from "preact";
import { Menu } from "../controls/choice";
import { type ControlProps, Explained } from "../controls/control";
import { Toggle } from "../controls/fields";
import { arrange, Section } from "../controls/section";
import { Slider } from "../controls/slider";
import type { Group } from "../protocol/schema";
import { moveValue, setValue } from "../state/edits";
import { read } from "../state/show";
import { remove, updateSnapshot } from "./actions";
import { CueChanges } from "./cue-changes";
import { findCue, findSnapshot, opened, snapshotName, snapshotNumbers } from "./running-order";
import { SnapshotPlan } from "./snapshot-plan";
import { fire } from "./transport";

function SnapshotChoice(props: ControlProps): VNode {
  const chosen = read<number>(props.address) ?? 0;
  function wording(choice: string): string {
    if (choice === "0") return "None";
    const number = Number(choice);
    return findSnapshot(number) ? snapshotName(number) : `${number} (deleted)`;
  }
  return (
    <Explained {...props}>
      <Menu
        label="Snapshot"
        choices={[...new Set([0, ...snapshotNumbers.value, chosen])].map(String)}
        value={String(chosen)}
        wording={wording}
        onChange={(choice) => setValue(props.address, Number(choice))}
      />
    </Explained>
  );
}

/** Shows the time that the cue will take, whoever's it is; moving it makes it the cue's own. */
function CueFade(props: ControlProps): VNode {
  const { address, parameter } = props;
  const own = read<number>(address) ?? -1;
  const snapshot = findSnapshot(read<number>(address.replace(/fade$/, "snapshot")) ?? 0);
  const seconds = own >= 0 ? own : (snapshot?.fade ?? 0);
  return (
    <Explained {...props}>
      <div class="stack">
        <Slider
          label="Fade"
          range={{ ...parameter, minimum: 0, scale: "logarithmic" }}
          value={seconds}
          onChange={(value) => moveValue(address, value)}
        />
        {snapshot && (
          <Toggle
            label="Use the snapshot’s time"
            parameter={parameter}
            value={own < 0}
            onChange={(isUsed) => setValue(address, isUsed ? -1 : seconds)}
          />
        )}
      </div>
    </Explained>
  );
}

export function CueEditor({ group, number }: { group: Group; number: number }): VNode {
  const cue = findCue(number);
  if (!cue) return <p class="note">Tap a cue in the list to edit it.</p>;
  const address = `/cue/${number}`;
  const snapshot = findSnapshot(cue.snapshot);
  return (
    <>
      <Section
        title={`Cue ${number}`}
        address={address}
        parameters={arrange(group, ["name", "note", "snapshot"])}
        controls={{ snapshot: SnapshotChoice }}
      />
      {snapshot && <SnapshotPlan snapshot={snapshot} />}
      <div class="button-row">
        <button type="button" class="button" onClick={() => fire(`${address}/go`)}>
          Fire now
        </button>
        {snapshot && (
          <>
            <button type="button" class="button" onClick={() => updateSnapshot(cue.snapshot)}>
              Update
            </button>
            <button
              type="button"
              class="button"
              onClick={() => {
                opened.value = { kind: "snapshot", number: cue.snapshot };
              }}
            >
              Scope
            </button>
          </>
        )}
      </div>
      <Section
        title="Timing"
        address={address}
        parameters={arrange(group, ["fade", "wait", "follow", "follow_after"])}
        controls={{ fade: CueFade }}
      />
      <CueChanges address={`${address}/changes`} changes={cue.changes} />
      <button type="button" class="button remove" onClick={() => remove("cue", number)}>
        Delete cue
      </button>
    </>
  );
}
