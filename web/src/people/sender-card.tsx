import type { VNode } from "preact";
import { countOf, labelFor } from "../controls/wording";
import { admit } from "./actions";
import { roster } from "./roster";
import { ageInWords, type Heard, keyOf, type Line, rateOf, type Sample } from "./traffic";

/** Seconds without a message after which a line is dimmed, so that what is live stands out. */
const staleAge = 10;

function LineRow({ line, rate }: { line: Line; rate: number }): VNode {
  const prefix = `${line.address}: `;
  const cause = line.cause.startsWith(prefix) ? line.cause.slice(prefix.length) : line.cause;
  const isStreaming = rate >= 2 && line.age < 1;
  return (
    <li class="line" data-outcome={line.outcome} data-stale={line.age > staleAge}>
      <span class="line-outcome">{labelFor(line.outcome)}</span>
      <code class="line-message">
        {line.address || "(unreadable packet)"} <span>{line.arguments}</span>
      </code>
      <small class="line-count">
        {line.count.toLocaleString("en")}× ·{" "}
        {isStreaming ? `${Math.round(rate)}/s` : ageInWords(line.age)}
      </small>
      {line.became && <code class="line-became">→ {line.became}</code>}
      {cause && <p class="line-cause">{cause}</p>}
    </li>
  );
}

interface Props {
  sender: Heard;
  /** Rates are measured from this sample to `time`. */
  earlier: Sample;
  time: number;
}

export function SenderCard({ sender, earlier, time }: Props): VNode {
  const { ip, lines, packets, dropped, scheduled, subscriptions } = sender;
  // The monitor knows a sender only as of its last packet, and it may have been admitted since.
  const grant = roster.value.grants.find((each) => each.ip === ip);
  const name = grant?.name ?? sender.name;
  const facts = [
    name && name !== ip && ip,
    ...new Set(lines.map(({ via }) => (via === "websocket" ? "WebSocket" : via.toUpperCase()))),
    countOf(packets, "packet"),
    dropped > 0 && `${dropped} dropped`,
    scheduled > 0 && `${countOf(scheduled, "bundle")} waiting`,
    subscriptions.length > 0 && `follows ${subscriptions.join(" ")}`,
  ];
  return (
    <article class="sender" aria-label={`From ${ip}`}>
      <header>
        <span class="person-text">
          <strong>{name || ip}</strong>
          <small>{facts.filter(Boolean).join(" · ")}</small>
        </span>
        {!sender.admitted && !grant && (
          <button type="button" class="button" onClick={() => admit(ip)}>
            Admit
          </button>
        )}
      </header>
      <ul>
        {lines.map((line) => (
          <LineRow key={keyOf(line)} line={line} rate={rateOf(ip, line, earlier, time)} />
        ))}
      </ul>
    </article>
  );
}
