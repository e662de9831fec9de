/** Something that takes up height in a column: a box, or a wire on its way past. */
export interface Cell {
  column: number;
  /** Pixels, like `height`. */
  top: number;
  height: number;
}

/** A point this many pixels below a cell's top. */
export interface Anchor {
  cell: Cell;
  down: number;
}

/** A stretch of wire from one column to the next. */
export type Link = readonly [Anchor, Anchor];

const rowGap = 12;
const sweeps = 4;

/**
 * Stacks cells in the order of the tops that they want, as near to them as they can be without
 * overlapping: cells that collide form a run, which settles on the mean of their wishes.
 */
function stack(wishes: { cell: Cell; top: number }[]): void {
  const runs: { cells: Cell[]; top: number; height: number }[] = [];
  for (const { cell, top } of wishes.sort((first, second) => first.top - second.top)) {
    let run = { cells: [cell], top, height: cell.height + rowGap };
    for (
      let above = runs.at(-1);
      above && above.top + above.height > run.top;
      above = runs.at(-1)
    ) {
      runs.pop();
      const cells = [...above.cells, ...run.cells];
      const sum = above.top * above.cells.length + (run.top - above.height) * run.cells.length;
      run = { cells, top: sum / cells.length, height: above.height + run.height };
    }
    runs.push(run);
  }
  for (const run of runs) {
    let top = run.top;
    for (const cell of run.cells) {
      cell.top = top;
      top += cell.height + rowGap;
    }
  }
}

/** Moves each cell towards where its links, each from its own anchor, would be level. */
function level(cells: readonly Cell[], links: readonly Link[]): void {
  const wishes = cells.map((cell) => {
    const tops = links
      .filter(([own]) => own.cell === cell)
      .map(([own, other]) => other.cell.top + other.down - own.down);
    const sum = tops.reduce((total, top) => total + top, 0);
    return { cell, top: tops.length > 0 ? sum / tops.length : cell.top, isLinked: tops.length > 0 };
  });
  // What nothing is wired to waits underneath, out of the way of the wires.
  const linked = wishes.filter(({ isLinked }) => isLinked);
  stack(linked.length > 0 ? linked : wishes);
  let bottom = Math.max(...linked.map(({ cell }) => cell.top + cell.height));
  for (const { cell, isLinked } of linked.length > 0 ? wishes : []) {
    if (isLinked) continue;
    cell.top = bottom + rowGap;
    bottom = cell.top + cell.height;
  }
}

/** Sets every cell's `top`, from 0 down, so that wires are short and seldom cross. */
export function arrange(cells: readonly Cell[], links: readonly Link[]): void {
  const count = Math.max(...cells.map(({ column }) => column)) + 1;
  const columns = Array.from({ length: count }, (_, index) => ({
    members: cells.filter(({ column }) => column === index),
    before: links
      .filter(([, to]) => to.cell.column === index)
      .map(([from, to]): Link => [to, from]),
    after: links.filter(([from]) => from.cell.column === index),
  }));
  for (const { members, before } of columns) level(members, before);
  for (let sweep = 0; sweep < sweeps; sweep += 1) {
    for (const { members, before, after } of [...columns].reverse()) {
      level(members, [...before, ...after]);
    }
    for (const { members, before, after } of columns) {
      level(members, before.length > 0 ? before : after);
    }
  }
  const highest = Math.min(...cells.map(({ top }) => top));
  for (const cell of cells) cell.top = Math.round(cell.top - highest);
}
