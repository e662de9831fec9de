import { signal } from "@preact/signals";
import { UserRoundPlus } from "lucide-preact";
import type { FunctionComponent, VNode } from "preact";
import { useEffect } from "preact/hooks";
import { Tabs } from "../controls/choice";
import { MappingsPanel } from "../mappings/panel";
import { CodeDialog } from "./code-dialog";
import { GrantDialog } from "./grant-dialog";
import { InviteDialog } from "./invite-dialog";
import { Monitor } from "./monitor";
import { closeDialog, opened, roster } from "./roster";
import { AskerRow, ConnectionRow, GrantRow } from "./rows";

/** What shares the right-hand side, by the title of its tab. */
const panels: Record<string, FunctionComponent> = {
  "OSC monitor": Monitor,
  Mappings: MappingsPanel,
};
const shownPanel = signal("OSC monitor");

function List({
  title,
  rows,
  empty,
}: {
  title: string;
  rows: VNode[];
  empty?: string;
}): VNode | null {
  if (rows.length === 0 && !empty) return null;
  return (
    <section class="section" aria-label={title}>
      <header>
        <h3>{title}</h3>
      </header>
      {rows.length > 0 ? <ul class="stack">{rows}</ul> : <p class="note">{empty}</p>}
    </section>
  );
}

function Lists(): VNode {
  const { grants, asking, connected, open } = roster.value;
  const rowsOf = (kind: string): VNode[] =>
    grants
      .filter((each) => each.kind === kind)
      .map((each) => <GrantRow key={each.id} grant={each} />);
  return (
    <div class="people-lists">
      <header class="people-heading">
        <h2>People</h2>
        <button
          type="button"
          class="button primary"
          onClick={() => {
            opened.value = { kind: "new" };
          }}
        >
          <UserRoundPlus size={18} /> Invite
        </button>
      </header>
      <List
        title="Asking to join"
        rows={asking.map((each) => <AskerRow key={each.ip} asker={each} />)}
      />
      <List
        title="Invitations"
        rows={rowsOf("invitation")}
        empty="Invite a performer, and they scan a code with their phone to play their sources."
      />
      <List
        title="OSC senders"
        rows={rowsOf("osc")}
        empty={
          open
            ? "None has terms of its own."
            : "A new sender asks to join here with its first message."
        }
      />
      {open && (
        <p class="note warning">
          Started with <code>--open</code>: every other OSC sender plays all sources.
        </p>
      )}
      <List
        title="Connected now"
        rows={connected.map((each) => <ConnectionRow key={each.id} connection={each} />)}
      />
    </div>
  );
}

function OpenDialog(): VNode | null {
  const wanted = opened.value;
  if (wanted?.kind === "new") return <InviteDialog />;
  const grant = roster.value.grants.find(({ id }) => id === wanted?.id);
  if (!grant) return null;
  const Shown = wanted?.kind === "code" ? CodeDialog : GrantDialog;
  return <Shown key={grant.id} grant={grant} />;
}

export function PeoplePage(): VNode {
  useEffect(() => closeDialog, []);
  const Panel = panels[shownPanel.value] ?? Monitor;
  return (
    <>
      <div class="people">
        <div class="people-columns">
          <Lists />
          <div class="people-panel">
            <header class="people-heading">
              <Tabs
                label="Panel"
                choices={Object.keys(panels)}
                value={shownPanel.value}
                onChange={(title) => {
                  shownPanel.value = title;
                }}
              />
            </header>
            <Panel />
          </div>
        </div>
      </div>
      <OpenDialog />
    </>
  );
}
