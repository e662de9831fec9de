import type { VNode } from "preact";
import { frequencyColor } from "../controls/frequency-color";
import { clamp } from "../protocol/space";
import { Card, Hint } from "./card";
import { panAxis } from "./curves";
import { evidence, shownResult, wantOfEvidence } from "./readings";
import type { Band } from "./report";

/** How far from 0.5 a balance may be, and how far the scale reaches. */
const tolerance = 0.05;
const reach = 0.25;

interface Row {
  name: string;
  color: string;
  balance: number;
}

/** Judged as it is printed, so that "0.55" is never called lopsided. */
function isEven(balance: number): boolean {
  return Math.abs(Math.round(100 * balance) - 50) <= 100 * tolerance;
}

function bandName({ from, to }: Band): string {
  const kilohertz = (hertz: number): number => Number((hertz / 1000).toFixed(1));
  return to === null ? `${kilohertz(from)}k up` : `${kilohertz(from)}–${kilohertz(to)}k`;
}

function BalanceRow({ name, color, balance }: Row): VNode {
  // A greater balance leans left, and so is drawn to the left.
  const place = 50 - 50 * clamp((balance - 0.5) / reach, -1, 1);
  return (
    <li data-even={isEven(balance)}>
      <span>{name}</span>
      <span class="balance-scale" style={{ "--window": `${(100 * tolerance) / reach}%` }}>
        <span style={{ left: `${place}%`, background: color }} />
      </span>
      <span>{balance.toFixed(2)}</span>
    </li>
  );
}

export function Balance(): VNode {
  const figures = (shownResult.value?.after ?? evidence.value?.now)?.balance;
  const rows: Row[] = figures
    ? [
        ...figures.bands
          .map((band) => ({
            name: bandName(band),
            color: frequencyColor(Math.sqrt(band.from * (band.to ?? panAxis.top))),
            balance: band.balance,
          }))
          .reverse(),
        { name: "Overall", color: "var(--text)", balance: figures.overall },
      ]
    : [];
  const lopsided = rows.filter(({ balance }) => !isEven(balance)).length;
  return (
    <Card
      title={shownResult.value ? "Run's balance" : "Balance"}
      kind="balance"
      help="Left against right by band, over the last 3 seconds. Optimise aims for the green window, 0.45 to 0.55, over all that it heard."
      aside={
        figures && (
          <span data-even={lopsided === 0}>
            {lopsided === 0 ? "All within" : `${lopsided} outside`} 0.45–0.55
          </span>
        )
      }
    >
      {figures ? (
        <ul>
          {rows.map((row) => (
            <BalanceRow key={row.name} {...row} />
          ))}
        </ul>
      ) : (
        <Hint>{wantOfEvidence.value}</Hint>
      )}
    </Card>
  );
}
