import { useSignal } from "@preact/signals";
import { Copy } from "lucide-preact";
import type { VNode } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { Menu } from "../controls/choice";
import { Dialog } from "../controls/dialog";
import { IconButton } from "../controls/icon-button";
import { call } from "../state/connection";
import { failureInWords, notify } from "../state/notices";
import { closeDialog, type Grant } from "./roster";
import { termsInWords } from "./wording";

interface Invitation {
  link: string;
  /** Rows of "1" for dark and "0" for light. */
  qr: string[];
  host: string;
  hosts: string[];
  reachable: boolean;
}

/** Modules of white that a scanner needs on each side. */
const quietZone = 4;

function Code({ rows }: { rows: string[] }): VNode {
  const side = rows.length + 2 * quietZone;
  const runs = rows.flatMap((row, y) =>
    [...row.matchAll(/1+/g)].map(({ index, 0: run }) => `M${index} ${y}h${run.length}v1H${index}z`),
  );
  return (
    <svg
      class="qr"
      role="img"
      aria-label="QR code"
      viewBox={`${-quietZone} ${-quietZone} ${side} ${side}`}
    >
      <path d={runs.join("")} />
    </svg>
  );
}

function Link({ link }: { link: string }): VNode {
  const box = useRef<HTMLInputElement>(null);
  function copy(): void {
    box.current?.select();
    // The newer clipboard interface is missing from a page that is served by plain HTTP.
    if (document.execCommand("copy")) notify({ tone: "done", text: "Copied the link" });
    else notify({ tone: "problem", text: "This browser will not copy. The link is selected." });
  }
  return (
    <div class="link-row">
      <input ref={box} class="text-box" type="text" aria-label="Link" value={link} readOnly />
      <IconButton label="Copy the link" icon={Copy} onClick={copy} />
    </div>
  );
}

/** The token is fetched only while this is open. */
export function CodeDialog({ grant }: { grant: Grant }): VNode {
  const invitation = useSignal<Invitation | undefined>(undefined);
  const problem = useSignal("");

  async function fetchFor(host?: string): Promise<void> {
    try {
      invitation.value = (await call("invitation", { id: grant.id, host })) as Invitation;
    } catch (error) {
      problem.value = failureInWords(error);
    }
  }
  useEffect(() => void fetchFor(), [grant.id]);

  const shown = invitation.value;
  return (
    <Dialog title={`Invitation for ${grant.name}`} onClose={closeDialog}>
      {shown && <Code rows={shown.qr} />}
      <p class="code-terms">{termsInWords(grant)}</p>
      <p class="code-state" role="status" data-connected={grant.connected}>
        {grant.connected ? "Connected" : "Scan it with a camera, on the same network."}
      </p>
      {shown && <Link link={shown.link} />}
      {shown && shown.hosts.length > 1 && (
        <Menu
          label="Network"
          choices={shown.hosts}
          value={shown.host}
          wording={String}
          onChange={fetchFor}
        />
      )}
      {shown?.reachable === false && (
        <p class="note problem">
          Only the server’s own machine can open this link. Join it to a network, and start it
          without <code>--bind</code>.
        </p>
      )}
      {problem.value && (
        <p class="note problem" role="alert">
          {problem.value}
        </p>
      )}
    </Dialog>
  );
}
