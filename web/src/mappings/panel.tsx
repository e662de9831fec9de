import { Plus } from "lucide-preact";
import type { VNode } from "preact";
import type { Mapping } from "../protocol/show.generated";
import { toggle } from "../state/actions";
import { read } from "../state/show";
import { addMapping, openMapping } from "./actions";
import { CurvePlot } from "./curve-view";
import { MidiPorts } from "./midi-ports";
import { mappingNumbers, useMappingReadings } from "./readings";
import { targetParameter } from "./targets";
import { controlInWords, mappingName, newsOf } from "./wording";

function MappingRow({ number }: { number: number }): VNode | null {
  const readings = useMappingReadings(number);
  const mapping = read<Mapping>(`/mapping/${number}`);
  if (!mapping) return null;
  const isEnabled = read<boolean>(`/mapping/${number}/enabled`);
  const target = targetParameter(mapping.target);
  const name = mappingName(mapping);
  const news = newsOf(readings);
  function open(): void {
    openMapping.value = number;
  }
  return (
    <div class="mapping-row" data-enabled={isEnabled} data-tone={news?.tone}>
      <button type="button" aria-label={`Edit the mapping of ${name}`} onClick={open}>
        {target && <CurvePlot mapping={mapping} target={target} position={readings.position} />}
        <span class="mapping-text">
          <span>{name}</span>
          <small>{news?.text ?? controlInWords(mapping)}</small>
        </span>
      </button>
      <button
        type="button"
        role="switch"
        aria-label={`Mapping of ${name}`}
        aria-checked={isEnabled}
        onClick={() => toggle(`/mapping/${number}/enabled`)}
      >
        <span class="switch" />
      </button>
    </div>
  );
}

export function MappingsPanel(): VNode {
  return (
    <div class="stack">
      {mappingNumbers.value.map((number) => (
        <MappingRow key={number} number={number} />
      ))}
      {mappingNumbers.value.length === 0 && (
        <p class="note">
          Let any OSC or MIDI control drive a parameter or a command. Add a mapping here, or turn
          help on and tap Learn under any control.
        </p>
      )}
      <button type="button" class="button" onClick={addMapping}>
        <Plus size={16} /> Add mapping
      </button>
      <MidiPorts />
    </div>
  );
}
