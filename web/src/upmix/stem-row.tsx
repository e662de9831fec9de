import { Activity, ChevronDown } from "lucide-preact";
import type { VNode } from "preact";
import { Control, Explained } from "../controls/control";
import { Meter } from "../controls/meter";
import { Slider } from "../controls/slider";
import { SpectrumView } from "../controls/spectrum-view";
import { labelFor } from "../controls/wording";
import { Latch } from "../mixer/latch";
import { nodeTable, type Stem, stemLevel } from "../mixer/stems";
import { addModulator } from "../modulators/actions";
import { modulatorsOn } from "../modulators/aims";
import { Modulated } from "../modulators/modulated";
import { type Parameter, pickParameters } from "../protocol/schema";
import { setValue } from "../state/edits";
import { useWireLevels } from "../state/meter-requests";
import { isEngineer, maySet } from "../state/rights";
import { read } from "../state/show";
import { angleRange, moveOffset, offsetOf } from "./offset";

const axes = [
  { ...angleRange("azimuth", -180, 180), wraps: true },
  angleRange("elevation", -90, 90),
];

function Position({ stem, offset }: { stem: Stem; offset: Parameter }): VNode {
  const address = `${stem.address}/offset`;
  const outputs = read<number[]>(`${stem.address}/outputs`) ?? [];
  if (outputs.length > 0) {
    if (!maySet(`${stem.address}/outputs`))
      return <p class="note">On output {outputs.join(", ")}.</p>;
    return (
      <button type="button" class="button" onClick={() => setValue(`${stem.address}/outputs`, [])}>
        On output {outputs.join(", ")}. Pan it again
      </button>
    );
  }
  const aim = { address, entry: 1 };
  return (
    <Explained address={address} parameter={offset}>
      <div class="stack">
        {axes.map((range, index) => (
          <Modulated
            key={range.key}
            address={address}
            entry={index + 1}
            parameter={{ ...offset, ...range }}
          >
            <Slider
              label={labelFor(range.key)}
              range={range}
              value={offsetOf(stem.address, index)}
              onChange={(degrees) => moveOffset(stem.address, degrees, index)}
            />
          </Modulated>
        ))}
        {isEngineer() && modulatorsOn(aim).length === 0 && (
          <button type="button" class="button" onClick={() => addModulator(aim, offset)}>
            <Activity size={16} /> Pan with an LFO
          </button>
        )}
      </div>
    </Explained>
  );
}

interface Props {
  stem: Stem;
  isOpen: boolean;
  onToggle(): void;
}

/** A stem's gain, meter and mute; opened, also its spectrum, reverb send and position. */
export function StemRow({ stem, isOpen, onToggle }: Props): VNode | null {
  useWireLevels();
  const { address } = stem;
  const title = labelFor(stem.name);
  const [gain, reverb, solo, offset] = pickParameters(nodeTable("place"), [
    "gain",
    "reverb",
    "solo",
    "offset",
  ]);
  if (!gain || !reverb || !solo || !offset) return null;
  return (
    <div class="upmix-stem" data-open={isOpen}>
      <header>
        <div>
          <Control address={`${address}/gain`} parameter={gain} label={title} />
          <Meter level={(frame) => stemLevel(frame, stem)} />
        </div>
        <Latch kind="mute" address={address} title={title} />
        <button
          type="button"
          class="button icon-button"
          aria-label={`More of ${title}`}
          aria-expanded={isOpen}
          onClick={onToggle}
        >
          <ChevronDown size={16} />
        </button>
      </header>
      {isOpen && (
        <>
          <SpectrumView address={address} label={`Spectrum of ${title}`} />
          <Control address={`${address}/reverb`} parameter={reverb} />
          <Control address={`${address}/solo`} parameter={solo} />
          <Position stem={stem} offset={offset} />
        </>
      )}
    </div>
  );
}
