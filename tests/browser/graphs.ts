import type { Nodes } from "../../web/src/graph/diagram.ts";

/** Seven layers of eight, each fed from the layers before it, then eight places. */
export function lattice(): Nodes {
  const nodes: Nodes = {};
  for (let layer = 0; layer < 8; layer += 1) {
    for (let row = 0; row < 8; row += 1) {
      const above = layer === 0 ? "input.mono" : `n${layer - 1}_${(3 * row + layer) % 8}.1`;
      const skipping = layer > 2 && row === layer ? [`n${layer - 3}_${row}.1`] : [];
      nodes[`n${layer}_${row}`] = {
        type: layer === 7 ? "place" : "gain",
        in: [above, ...skipping],
      };
    }
  }
  return nodes;
}
