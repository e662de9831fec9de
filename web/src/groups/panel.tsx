import { Ungroup } from "lucide-preact";
import type { VNode } from "preact";
import { PlaceEntries } from "../controls/entries";
import { arrange, Section } from "../controls/section";
import { SourceBadge } from "../controls/source-badge";
import { Heading } from "../inspector/heading";
import type { Group } from "../protocol/schema";
import { select } from "../state/selection";
import { sourceName } from "../state/show";
import { ungroup } from "./actions";
import { membersOf } from "./formation";
import { GroupBadge } from "./membership";

export function GroupInspector({ group, number }: { group: Group; number: number }): VNode {
  const address = `/group/${number}`;
  return (
    <div>
      <Heading address={address} group={group} placeholder={`Group ${number}`}>
        <span class="badge-button">
          <GroupBadge />
        </span>
      </Heading>
      <div class="sections">
        <Section
          title="Formation"
          address={address}
          parameters={arrange(group, ["turn", "scale", "offset"], ["centre"])}
          controls={{ offset: PlaceEntries }}
        />
        <Section title="Members" address={address} parameters={[]}>
          {membersOf(number).map((member) => (
            <button
              key={member}
              type="button"
              class="button file"
              onClick={() => select({ kind: "source", number: member })}
            >
              <SourceBadge number={member} /> {sourceName(member)}
            </button>
          ))}
          <p class="note">Drag inside its outline to move it. Two fingers turn and scale it.</p>
        </Section>
      </div>
      <button type="button" class="button wide" onClick={() => ungroup(number)}>
        <Ungroup size={16} /> Ungroup
      </button>
    </div>
  );
}
