import type { VNode } from "preact";
import { Control, Explained } from "../controls/control";
import { frequencyColor } from "../controls/frequency-color";
import { labelFor } from "../controls/wording";
import { type Group, pickParameters } from "../protocol/schema";
import { setValue } from "../state/edits";
import { read } from "../state/show";
import { polarPath } from "./lobes";
import { paletteEntries } from "./radiators";
import { type LobeShape, shapeGain } from "./response";

const shapes: readonly LobeShape[] = ["omni", "cardioid", "dipole", "beam"];
const glyphs = shapes.map((shape) => ({
  shape,
  path: polarPath((angle) => shapeGain(shape, Math.cos(angle), 5), 0, 14),
}));

interface Props {
  /** Of the node. */
  address: string;
  table: Group | undefined;
}

function Entry({ address, table, entry }: Props & { entry: number }): VNode | null {
  const [shapeParameter, frequency] = pickParameters(table, [`shape${entry}`, `frequency${entry}`]);
  if (!shapeParameter || !frequency) return null;
  const shapeAddress = `${address}/${shapeParameter.key}`;
  const frequencyAddress = `${address}/${frequency.key}`;
  return (
    <div
      class="palette-entry"
      style={{ "--accent": frequencyColor(Number(read(frequencyAddress))) }}
    >
      <Explained address={shapeAddress} parameter={shapeParameter}>
        <fieldset class="field segments bare" aria-label={`Shape ${entry}`}>
          {glyphs.map(({ shape, path }) => (
            <button
              key={shape}
              type="button"
              aria-pressed={read(shapeAddress) === shape}
              onClick={() => setValue(shapeAddress, shape)}
            >
              <svg viewBox="-15 -15 30 30" aria-hidden="true">
                <path d={path} />
              </svg>
              {labelFor(shape)}
            </button>
          ))}
        </fieldset>
      </Explained>
      <Control address={frequencyAddress} parameter={frequency} label={`Frequency ${entry}`} />
    </div>
  );
}

/** Each shape is one tap, and wears its frequency's hue, as its lobe does. */
export function Palette(props: Props): VNode {
  return (
    <>
      {paletteEntries.map((entry) => (
        <Entry key={entry} {...props} entry={entry} />
      ))}
    </>
  );
}
