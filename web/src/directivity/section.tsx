import type { VNode } from "preact";
import { Tabs } from "../controls/choice";
import { Control, type ControlProps, Explained } from "../controls/control";
import { frequencyColor } from "../controls/frequency-color";
import { arrange, Section } from "../controls/section";
import { labelFor } from "../controls/wording";
import { nodeTable } from "../mixer/stems";
import { omitParameters } from "../protocol/schema";
import { keysOf } from "../protocol/tree";
import { setValue } from "../state/edits";
import { read } from "../state/show";
import { lobePath, shownFrequencies } from "./lobes";
import { Palette } from "./palette";
import { patternOf, radiateNodes } from "./radiators";

const inView = ["kind", "eta", "elements", "spacing", "rear", "azimuth", "facing", "spin"];
const isElsewhere = (key: string): boolean => /^(type|in|now|shape\d|frequency\d)$/.test(key);

function hertzText(hertz: number): string {
  return hertz < 1000 ? `${Math.round(hertz)} Hz` : `${Number((hertz / 1000).toFixed(1))} kHz`;
}

/** The lobes as they are set, facing up, with the key to their hues. */
function Plot({ address }: { address: string }): VNode {
  const pattern = patternOf(address, Number(read(`${address}/eta`)), 0);
  const frequencies = shownFrequencies(pattern);
  return (
    <figure class="lobe-plot">
      <svg viewBox="-52 -52 104 104" role="img" aria-label="Its lobes, facing up">
        {frequencies.map((hertz, index) => (
          <path
            key={index}
            d={lobePath(pattern, hertz, 0, 50 - 1.5 * index)}
            style={{ color: frequencyColor(hertz) }}
          />
        ))}
      </svg>
      <figcaption>
        {frequencies.map((hertz, index) => (
          <span key={index} style={{ color: frequencyColor(hertz) }}>
            {hertzText(hertz)}
          </span>
        ))}
      </figcaption>
    </figure>
  );
}

function Kind({ address, parameter }: ControlProps): VNode {
  const node = address.slice(0, address.lastIndexOf("/"));
  return (
    <>
      <Explained address={address} parameter={parameter}>
        <Tabs
          label="Kind"
          choices={parameter.choices}
          value={String(read(address))}
          wording={(kind) => (kind === "eta" ? "Lobes" : labelFor(kind))}
          onChange={(kind) => setValue(address, kind)}
        />
      </Explained>
      {read(address) === "palette" && <Palette address={node} table={nodeTable("radiate")} />}
    </>
  );
}

const controls = {
  kind: Kind,
  eta: (props: ControlProps) => <Control {...props} label="Sharpness" />,
  rear: (props: ControlProps) => <Control {...props} label="Rear loss" />,
  azimuth: (props: ControlProps) => <Control {...props} label="Turn" />,
  elevation: (props: ControlProps) => <Control {...props} label="Tilt" />,
};

/** One section for each of the source's `radiate` nodes. */
export function DirectivitySections({ number }: { number: number }): VNode {
  const addresses = radiateNodes.value.get(number) ?? [];
  const table = nodeTable("radiate");
  const rest = omitParameters(table, inView).map(({ key }) => key);
  const parameters = arrange(table, inView, rest).filter(({ key }) => !isElsewhere(key));
  return (
    <>
      {addresses.map((address) => {
        const title =
          addresses.length > 1 ? `Directivity · ${keysOf(address).at(-1)}` : "Directivity";
        // Of a palette's shapes, only a beam has a sharpness.
        const { kind, palette } = patternOf(address, 1, 0);
        const isBlunt = kind === "palette" && palette.every(({ shape }) => shape !== "beam");
        return (
          <Section
            key={address}
            title={title}
            address={address}
            parameters={parameters.filter(({ key }) => !isBlunt || key !== "eta")}
            controls={controls}
          >
            <Plot address={address} />
          </Section>
        );
      })}
    </>
  );
}
