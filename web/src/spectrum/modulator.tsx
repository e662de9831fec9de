import type { VNode } from "preact";
import { Menu } from "../controls/choice";
import { Explained } from "../controls/control";
import type { Parameter } from "../protocol/schema";
import type { SourceInput } from "../protocol/show.generated";
import { setValue } from "../state/edits";
import { read, sourceName, sourceNumbers } from "../state/show";

/** Every source's inputs, as an inlet names them and as people do. */
function inputs(): Map<string, string> {
  const names = new Map([["", "None"]]);
  for (const number of sourceNumbers.value) {
    const input = read<SourceInput>(`/source/${number}/input`);
    const name = `${number} ${sourceName(number)}`;
    // The show does not say how many channels a file has; a modulator needs two at most.
    const count = input?.type === "jack" ? input.channels.length : input?.type === "file" ? 2 : 1;
    if (count > 1) names.set(`/source/${number}/input.mono`, name);
    for (let channel = 1; channel <= count; channel += 1) {
      names.set(
        `/source/${number}/input.${channel}`,
        count > 1 ? `${name}, channel ${channel}` : name,
      );
    }
  }
  return names;
}

const inletLabels = new Map([
  ["cross", ["Modulator"]],
  ["stereo", ["Left from", "Right from"]],
]);

/** Menus for the inlets after the first, in the patterns that listen to them. */
export function Modulators({
  node,
  parameter,
}: {
  node: string;
  parameter: Parameter;
}): VNode | null {
  const labels = inletLabels.get(read<string>(`${node}/pattern`) ?? "");
  if (!labels) return null;
  const address = `${node}/in`;
  const wires = read<string[]>(address) ?? [];
  const names = inputs();

  function connect(inlet: number, outlet: string): void {
    const length = Math.max(wires.length, inlet + 1);
    setValue(
      address,
      Array.from({ length }, (_, each) => (each === inlet ? outlet : (wires[each] ?? ""))),
    );
  }

  return (
    <Explained address={address} parameter={parameter}>
      <div class="stack">
        {labels.map((label, index) => {
          const wire = wires[index + 1] ?? "";
          return (
            <Menu
              key={label}
              label={label}
              choices={[...new Set([...names.keys(), wire])]}
              value={wire}
              wording={(outlet) => names.get(outlet) ?? outlet}
              onChange={(outlet) => connect(index + 1, outlet)}
            />
          );
        })}
      </div>
      {labels.every((_, index) => !wires[index + 1]) && (
        <p class="note">Choose the sound that steers the bands.</p>
      )}
    </Explained>
  );
}
