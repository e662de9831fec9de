import { Trash2 } from "lucide-preact";
import type { FunctionComponent, VNode } from "preact";
import { Menu } from "../controls/choice";
import { Control, type ControlProps, Explained } from "../controls/control";
import { TabsControl } from "../controls/tabs-control";
import { labelFor } from "../controls/wording";
import { matters, pickParameters } from "../protocol/schema";
import { setValue } from "../state/edits";
import { read, schema, sourceName, sourceNumbers } from "../state/show";
import { removeModulator } from "./actions";
import { aimOf, parameterAt } from "./aims";
import { depthFor } from "./depth";
import { storedNumber } from "./live";
import { Wave } from "./wave";

function Shapes({ address, parameter }: ControlProps): VNode {
  return (
    <Explained address={address} parameter={parameter}>
      <fieldset class="field segments bare shapes" aria-label="Wave">
        {parameter.choices.map((shape) => (
          <button
            key={shape}
            type="button"
            aria-label={labelFor(shape)}
            aria-pressed={read(address) === shape}
            onClick={() => setValue(address, shape)}
          >
            <Wave shape={shape} />
          </button>
        ))}
      </fieldset>
    </Explained>
  );
}

function Followed({ address, parameter }: ControlProps): VNode {
  return (
    <Explained address={address} parameter={parameter}>
      <Menu
        label="Follows"
        choices={sourceNumbers.value.map(String)}
        value={String(read(address))}
        wording={(number) => sourceName(Number(number))}
        onChange={(number) => setValue(address, Number(number))}
      />
    </Explained>
  );
}

const keys = ["type", "shape", "source", "depth", "rate", "phase", "attack", "release", "floor"];
const controls: Record<string, FunctionComponent<ControlProps>> = {
  type: TabsControl,
  shape: Shapes,
  source: Followed,
};

export function ModulatorEditor({ number }: { number: number }): VNode {
  const address = `/modulator/${number}`;
  const aim = aimOf(number);
  const target = parameterAt(aim.address);
  const parameters = pickParameters(schema.value?.groups.modulator, keys)
    .filter((each) => matters(each, (key) => read(`${address}/${key}`)))
    .map((each) =>
      each.key === "depth" && target ? depthFor(each, target, storedNumber(aim)) : each,
    );
  return (
    <div class="stack">
      {parameters.map((each) => {
        const Suited = controls[each.key] ?? Control;
        return <Suited key={each.key} address={`${address}/${each.key}`} parameter={each} />;
      })}
      <button type="button" class="button remove" onClick={() => removeModulator(number)}>
        <Trash2 size={16} /> Remove modulator
      </button>
    </div>
  );
}
