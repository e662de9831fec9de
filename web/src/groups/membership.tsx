import { Lasso } from "lucide-preact";
import type { VNode } from "preact";
import { Section } from "../controls/section";
import { countOf } from "../controls/wording";
import { select, selectedGroup } from "../state/selection";
import { groupName, read } from "../state/show";
import { leaveGroup } from "./actions";
import { membersOf } from "./formation";

export function GroupBadge(): VNode {
  return (
    <span class="badge group-badge">
      <Lasso size={16} />
    </span>
  );
}

/** A group in the list of sources. */
export function GroupRow({ number }: { number: number }): VNode {
  const isSelected = selectedGroup.value === number;
  return (
    <li class="source-row" data-selected={isSelected}>
      <button
        type="button"
        class="source-select"
        aria-current={isSelected}
        onClick={() => select({ kind: "group", number })}
      >
        <GroupBadge />
        <span class="source-title">
          {groupName(number)} <small>{countOf(membersOf(number).length, "source")}</small>
        </span>
      </button>
    </li>
  );
}

/** A source's group, if it has one. */
export function Membership({ number }: { number: number }): VNode | null {
  const group = read<number>(`/source/${number}/group`);
  if (!group) return null;
  return (
    <Section title="Group" address="" parameters={[]}>
      <div class="button-row">
        <button
          type="button"
          class="button file"
          onClick={() => select({ kind: "group", number: group })}
        >
          <Lasso size={16} /> {groupName(group)}
        </button>
        <button type="button" class="button" onClick={() => leaveGroup(number)}>
          Leave
        </button>
      </div>
    </Section>
  );
}
