import { Plus } from "lucide-preact";
import type { VNode } from "preact";
import { Tabs } from "../controls/choice";
import { IconButton } from "../controls/icon-button";
import { SpectrumView } from "../controls/spectrum-view";
import { addingSource, onPhone } from "../state/interface";
import { sourceNumbers } from "../state/show";
import { SourceBank, SpeakerBank } from "./banks";
import { view, views, watched } from "./choices";
import { InputPatch } from "./input-patch";
import { Routing } from "./routing";
import { ClearSolos } from "./solos";

function startAdding(): void {
  addingSource.value = true;
}

function WatchedSpectrum(): VNode {
  const shown = watched.value;
  if (!shown) return <p class="note mixer-spectrum">Tap a name to see its spectrum.</p>;
  return (
    <div class="mixer-spectrum">
      <SpectrumView address={shown.address} label={`Spectrum of ${shown.title}`}>
        <strong>{shown.title}</strong>
      </SpectrumView>
    </div>
  );
}

function Desk(): VNode {
  if (view.value === "inputs") return <InputPatch />;
  if (view.value !== "speakers" && sourceNumbers.value.length === 0) {
    return (
      <div class="invitation">
        <p>Each source gets a fader here.</p>
        <button type="button" class="button primary" onClick={startAdding}>
          Add the first source
        </button>
      </div>
    );
  }
  if (view.value === "routing") return <Routing />;
  return (
    <>
      {view.value === "speakers" ? <SpeakerBank /> : <SourceBank />}
      <WatchedSpectrum />
    </>
  );
}

export function MixerPage(): VNode {
  return (
    <div class="mixer">
      <header>
        <Tabs
          label="Mixer view"
          choices={views}
          value={view.value}
          onChange={(choice) => {
            view.value = choice;
          }}
        />
        {!onPhone.value && <IconButton label="Add source" icon={Plus} onClick={startAdding} />}
        <ClearSolos />
      </header>
      <Desk />
    </div>
  );
}
