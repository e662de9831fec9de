import { computed, effect, signal } from "@preact/signals";
import { call, link } from "../state/connection";
import { failureInWords } from "../state/notices";
import { rigRadius, show } from "../state/show";

export interface Warning {
  kind: "far" | "gap" | "standard";
  speakers: number[];
  text: string;
}

/** What `rig_check` answers. The lists' rows rise from straight down, and each turns left. */
export interface Survey {
  warnings: Warning[];
  /** Degrees. */
  step: number;
  sharpness: number[];
  error: number[];
}

const rest = 200; // ms between requests

export const survey = signal<Survey | undefined>(undefined);
export const surveyProblem = signal("");
export const surveyedPanner = signal("vbap");
export const surveyedOrder = signal(3);
/** Metres; R until another is chosen. */
export const surveyedDistance = signal<number | undefined>(undefined);

export const warnings = computed(() => survey.value?.warnings ?? []);
/** A gap is drawn as a line, and a warning of a whole large rig singles out nobody. */
export const warnedSpeakers = computed(() => {
  const pointed = warnings.value.filter(
    ({ kind, speakers }) => kind !== "gap" && speakers.length <= 8,
  );
  return new Set(pointed.flatMap(({ speakers }) => speakers));
});

const params = computed(() => ({
  panner: surveyedPanner.value,
  order: surveyedOrder.value,
  distance: surveyedDistance.value ?? rigRadius(),
}));

/** Changes only when the answer might. */
const question = computed(() => {
  const speakers = Object.entries(show.value.speaker ?? {});
  const places = speakers.map(([number, { kind, enabled, xyz }]) => [number, kind, enabled, xyz]);
  return JSON.stringify([link.value, params.value, places]);
});

/** Keeps `survey` fresh, one request at a time, until the result is called. */
export function followSurvey(): () => void {
  let [isAsking, asked] = [false, ""];
  async function ask(): Promise<void> {
    isAsking = true;
    while (asked !== question.peek()) {
      asked = question.peek();
      try {
        survey.value = (await call("rig_check", params.peek())) as Survey;
        surveyProblem.value = "";
      } catch (error) {
        survey.value = undefined;
        surveyProblem.value = failureInWords(error);
      }
      await new Promise((resolve) => setTimeout(resolve, rest));
    }
    isAsking = false;
  }
  return effect(() => {
    if (question.value !== asked && !isAsking) ask();
  });
}
