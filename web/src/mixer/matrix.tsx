import type { FunctionComponent, VNode } from "preact";
import { SourceBadge } from "../controls/source-badge";
import { select } from "../state/selection";
import { read, sourceName } from "../state/show";
import { useInView, within } from "./in-view";

export interface Row {
  /** Tells it from every other row. */
  address: string;
  source: number;
  /** Under the source's name. */
  caption: string;
}

interface Props<Each extends Row> {
  label: string;
  /** In the corner. */
  legend: string;
  rows: readonly Each[];
  columns: readonly number[];
  /** Pixels. */
  columnWidth: number;
  heading: FunctionComponent<{ column: number }>;
  cell: FunctionComponent<{ row: Each; column: number }>;
}

const rowHeight = 44; // pixels

function RowHeading({ row: { source, caption } }: { row: Row }): VNode {
  return (
    <button
      type="button"
      class="matrix-side"
      onClick={() => select({ kind: "source", number: source })}
    >
      <SourceBadge number={source} />
      <span>
        {sourceName(source)} <small>{caption}</small>
      </span>
    </button>
  );
}

/** Crosspoints under headings that stay put. Only those in view are mounted. */
export function Matrix<Each extends Row>(props: Props<Each>): VNode {
  const { rows, columns, columnWidth, heading: Heading, cell: Cell } = props;
  const seen = useInView(columnWidth, rowHeight);
  const across = (content: (column: number) => VNode): VNode[] =>
    within(columns, seen.columns).map(([column, index]) => (
      <div key={column} class="matrix-cell" style={{ "--column": index }}>
        {content(column)}
      </div>
    ));
  const style = {
    "--column-width": `${columnWidth}px`,
    "--columns": columns.length,
    "--rows": rows.length,
  };
  return (
    <div ref={seen.scroller} class="matrix">
      <ul aria-label={props.label} style={style}>
        <li class="matrix-top">
          <span class="matrix-side">{props.legend}</span>
          {across((column) => (
            <Heading column={column} />
          ))}
        </li>
        {within(rows, seen.rows).map(([row, index]) => (
          <li
            key={row.address}
            class="matrix-row"
            data-first={rows[index - 1]?.source !== row.source}
            style={{ "--row": index, "--accent": read<string>(`/source/${row.source}/color`) }}
          >
            <RowHeading row={row} />
            {across((column) => (
              <Cell row={row} column={column} />
            ))}
          </li>
        ))}
      </ul>
    </div>
  );
}

interface CrosspointProps {
  label: string;
  isOn: boolean;
  onClick(): void;
}

export function Crosspoint({ label, isOn, onClick }: CrosspointProps): VNode {
  return (
    <button
      type="button"
      class="crosspoint"
      aria-label={label}
      aria-pressed={isOn}
      onClick={onClick}
    />
  );
}
