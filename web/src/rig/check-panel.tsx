import { TriangleAlert } from "lucide-preact";
import type { VNode } from "preact";
import { Tabs } from "../controls/choice";
import { Section } from "../controls/section";
import { Slider } from "../controls/slider";
import { labelFor } from "../controls/wording";
import { select } from "../state/selection";
import { rigRadius } from "../state/show";
import { ImageMap } from "./image-map";
import { mappedQuality, type Quality } from "./image-scale";
import { count, metres, SignalSlider } from "./ranges";
import {
  survey,
  surveyedDistance,
  surveyedOrder,
  surveyedPanner,
  surveyProblem,
  warnings,
} from "./survey";

function Warnings(): VNode {
  return (
    <Section title="Placement" address="" parameters={[]}>
      {warnings.value.length === 0 && <p class="note">No warnings.</p>}
      {warnings.value.map(({ text, speakers: [number = 0] }) => (
        <button
          key={text}
          type="button"
          class="button rig-warning"
          onClick={() => select({ kind: "speaker", number })}
        >
          <TriangleAlert size={16} /> {text}
        </button>
      ))}
    </Section>
  );
}

export function CheckPanel(): VNode {
  const found = survey.value;
  if (!found) return <p class="note">{surveyProblem.value || "Checking…"}</p>;
  if (found.sharpness.length === 0) return <p class="note">There are no mains to check.</p>;
  return (
    <div class="sections">
      <Section title="Phantom images" address="" parameters={[]}>
        <Tabs
          label="Quality"
          choices={["sharpness", "error"]}
          value={mappedQuality.value}
          wording={(quality) => (quality === "error" ? "How true" : "How sharp")}
          onChange={(quality) => {
            mappedQuality.value = quality as Quality;
          }}
        />
        <ImageMap survey={found} />
        <Tabs
          label="Panner"
          choices={["vbap", "dbap", "ambisonic", "box"]}
          value={surveyedPanner.value}
          wording={(panner) => (panner === "ambisonic" ? "Ambi" : labelFor(panner))}
          onChange={(panner) => {
            surveyedPanner.value = panner;
          }}
        />
        {surveyedPanner.value === "ambisonic" && (
          <SignalSlider label="Order" range={count(1, 7)} value={surveyedOrder} />
        )}
        <Slider
          label="Source distance"
          range={metres}
          value={surveyedDistance.value ?? rigRadius()}
          onChange={(distance) => {
            surveyedDistance.value = Math.max(distance, metres.minimum);
          }}
        />
      </Section>
      <Warnings />
    </div>
  );
}
