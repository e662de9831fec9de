import { useComputed, useSignal } from "@preact/signals";
import type { VNode } from "preact";
import { useEffect } from "preact/hooks";
import { Readout } from "../controls/fields";
import { Section } from "../controls/section";
import { countOf } from "../controls/wording";
import { failureInWords } from "../state/notices";
import { rigRadius } from "../state/show";
import { replaceSpeakers } from "./actions";
import { type LayoutOffer, type ReadLayout, readLayout } from "./layout-files";
import { metres, SignalSlider } from "./ranges";
import { ofKind, placedFrom } from "./speakers";
import { usePreview } from "./use-preview";

/** Milliseconds for which the radius must rest before the file is read again. */
const settling = 60;

/** A preset or a file, shown in the views before it replaces anything. */
export function Importer({ offer, onClose }: { offer: LayoutOffer; onClose(): void }): VNode {
  const radius = useSignal(Number(rigRadius().toFixed(2)));
  const layout = useSignal<(ReadLayout & { asked: number }) | undefined>(undefined);
  const problem = useSignal("");
  const speakers = useComputed(() => layout.value && placedFrom(layout.value.speaker)).value;
  usePreview(speakers);

  const asked = radius.value;
  useEffect(() => {
    let isWanted = true;
    const timer = setTimeout(async () => {
      try {
        const answer = await readLayout(offer, asked);
        if (isWanted) [layout.value, problem.value] = [{ ...answer, asked }, ""];
      } catch (error) {
        if (isWanted) problem.value = failureInWords(error);
      }
    }, settling);
    return () => {
      isWanted = false;
      clearTimeout(timer);
    };
  }, [offer, asked, layout, problem]);

  async function use(): Promise<void> {
    if (speakers && (await replaceSpeakers(speakers, offer.name, layout.value?.speaker))) onClose();
  }

  const counts = (["main", "sub", "aux"] as const)
    .map((kind) => [ofKind(speakers ?? [], kind).length, kind] as const)
    .filter(([count]) => count > 0)
    .map(([count, kind]) => (kind === "aux" ? `${count} aux` : countOf(count, kind)));
  return (
    <Section title={offer.name} address="" parameters={[]}>
      {layout.value && <Readout label={layout.value.format} text={counts.join(", ")} />}
      {layout.value?.scaled && <SignalSlider label="Radius" range={metres} value={radius} />}
      {layout.value?.remarks.map((remark) => (
        <p key={remark} class="note">
          {remark}
        </p>
      ))}
      {problem.value && (
        <p class="problem" role="alert">
          {problem.value}
        </p>
      )}
      <div class="button-row">
        <button type="button" class="button" onClick={onClose}>
          Cancel
        </button>
        <button
          type="button"
          class="button primary"
          disabled={layout.value?.asked !== asked}
          onClick={use}
        >
          Use as rig
        </button>
      </div>
    </Section>
  );
}
