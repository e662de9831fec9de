import { useSignal } from "@preact/signals";
import type { VNode } from "preact";
import { Menu } from "../controls/choice";
import { Control } from "../controls/control";
import { frequencyColor } from "../controls/frequency-color";
import { Section } from "../controls/section";
import { hertzOfShare, SpectrumView } from "../controls/spectrum-view";
import { findParameter, type Group } from "../protocol/schema";
import { status } from "../state/show";
import { grabPoint, pointOf, settingsAt, shareOfDecibels } from "./equaliser-points";
import { type Band, bands, isActive, responseAt, type Settings } from "./equaliser-response";

const curveSteps = 240;

interface Props {
  address: string;
  group: Group;
  /** Whose spectrum is shown, if not the equaliser's own. */
  heard?: string;
  /** Filters that are in the curve but have no points. */
  beside?: readonly Settings[] | undefined;
}

function Curve({ address, beside = [], chosen }: Omit<Props, "group"> & { chosen: Band }): VNode {
  const settings = settingsAt(address);
  const rate = status.value.rate || 48000;
  const corners = Array.from({ length: curveSteps + 1 }, (_, step) => {
    const decibels = [settings, ...beside].reduce(
      (sum, each) => sum + responseAt(hertzOfShare(step / curveSteps), each, rate),
      0,
    );
    return `${(step / curveSteps).toFixed(4)},${shareOfDecibels(decibels).toFixed(4)}`;
  });
  const rules = [12, 0, -12].map((decibels) => `M0 ${shareOfDecibels(decibels)}H1`);
  return (
    <>
      <svg viewBox="0 0 1 1" preserveAspectRatio="none" role="img" aria-label="Response">
        <path d={rules.join("")} />
        <polygon points={`0,0.5 ${corners.join(" ")} 1,0.5`} />
        <polyline points={corners.join(" ")} />
      </svg>
      {bands.map((band) => {
        const { x, y } = pointOf(band, settings);
        const color = frequencyColor(settings(band.frequency));
        return (
          <span
            key={band.title}
            class="equaliser-point"
            title={band.title}
            data-active={isActive(band, settings)}
            data-chosen={band === chosen}
            style={{ left: `${100 * x}%`, top: `${100 * y}%`, "--hue": color }}
          >
            {band.mark}
          </span>
        );
      })}
    </>
  );
}

/** An equaliser's curve over its spectrum, and the controls of the band that was last touched. */
export function Equaliser({ address, group, heard = address, beside }: Props): VNode {
  const chosen = useSignal<Band>(bands[2] ?? bands[0]);
  const { title, frequency, gain, quality } = chosen.value;
  return (
    <>
      <SpectrumView address={heard} label="Spectrum after the equaliser">
        <div
          class="equaliser"
          onPointerDown={(event) => {
            chosen.value = grabPoint(event, address) ?? chosen.value;
          }}
          onTouchMove={(event) => event.preventDefault()}
        >
          <Curve address={address} beside={beside} chosen={chosen.value} />
        </div>
      </SpectrumView>
      <Section title="Controls" address={address} parameters={[]}>
        <Menu
          label="Band"
          choices={bands.map((band) => band.title)}
          value={title}
          onChange={(choice) => {
            chosen.value = bands.find((band) => band.title === choice) ?? chosen.value;
          }}
        />
        {Object.entries({ Frequency: frequency, Gain: gain, Q: quality }).map(([label, key]) => {
          const parameter = findParameter(group, key ?? "");
          return (
            parameter && (
              <Control
                key={key}
                address={`${address}/${key}`}
                parameter={parameter}
                label={label}
              />
            )
          );
        })}
      </Section>
    </>
  );
}
