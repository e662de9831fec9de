import { MonitorSmartphone, QrCode, RadioTower } from "lucide-preact";
import type { VNode } from "preact";
import { IconButton } from "../controls/icon-button";
import { SourceBadge } from "../controls/source-badge";
import { countOf, labelFor } from "../controls/wording";
import { grant as you } from "../state/grant";
import { holds } from "../state/holds";
import { sourceName } from "../state/show";
import { admit, dismiss } from "./actions";
import { HoldButton } from "./hold-note";
import { type Asker, type Connection, type Grant, opened } from "./roster";
import { termsInWords } from "./wording";

export function AskerRow({ asker: { ip, packets, address } }: { asker: Asker }): VNode {
  return (
    <li class="person asker">
      <span class="person-text">
        <strong>{ip}</strong>
        <small>{[countOf(packets, "packet"), address].filter(Boolean).join(" · ")}</small>
      </span>
      <button type="button" class="button" aria-label={`Ignore ${ip}`} onClick={() => dismiss(ip)}>
        Ignore
      </button>
      <button
        type="button"
        class="button primary"
        aria-label={`Admit ${ip}`}
        onClick={() => admit(ip)}
      >
        Admit
      </button>
    </li>
  );
}

export function GrantRow({ grant }: { grant: Grant }): VNode {
  const { id, name, ip, kind, connected, withdrawn } = grant;
  const lost = withdrawn.map((each) => each.name || `Source ${each.source}`).join(", ");
  function open(dialog: "terms" | "code"): void {
    opened.value = { kind: dialog, id };
  }
  return (
    <li class="person">
      <button
        type="button"
        class="person-open"
        aria-haspopup="dialog"
        onClick={() => open("terms")}
      >
        <span
          class="presence"
          role="img"
          aria-label={connected ? "Connected" : "Away"}
          data-on={connected}
        />
        <span class="person-text">
          <strong>
            <bdi>{name}</bdi> {ip !== name && <small>{ip}</small>}
          </strong>
          <small>{termsInWords(grant)}</small>
          {lost && <small class="warning">Lost {lost}: removed from the show</small>}
        </span>
        <small>Change</small>
      </button>
      {kind === "invitation" && (
        <IconButton
          label={`Show the invitation for ${name}`}
          icon={QrCode}
          onClick={() => open("code")}
        />
      )}
    </li>
  );
}

export function ConnectionRow({ connection }: { connection: Connection }): VNode {
  const { id, kind, name, role, ip } = connection;
  const Icon = kind === "osc" ? RadioTower : MonitorSmartphone;
  const held = Object.entries(holds.value).flatMap(([source, holder]) =>
    holder.id === id ? [Number(source)] : [],
  );
  const place = id === you.value.id ? "this device" : kind === "osc" ? `OSC from ${ip}` : ip;
  return (
    <li class="person connection">
      <Icon size={18} />
      <span class="person-text">
        <strong>{name}</strong>
        <small>
          {labelFor(role)} · {place}
        </small>
      </span>
      {held.map((number) => (
        <span key={number} class="held">
          <SourceBadge number={number} />
          <span class="field-value">Holds {sourceName(number)}</span>
          <HoldButton number={number} />
        </span>
      ))}
    </li>
  );
}
