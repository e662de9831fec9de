import { useSignal } from "@preact/signals";
import { ChevronDown } from "lucide-preact";
import type { VNode } from "preact";
import { withinRange } from "../controls/scale";
import { formatNumber, labelFor } from "../controls/wording";
import type { Modulator } from "../protocol/show.generated";
import { toggle } from "../state/actions";
import { read, sourceName } from "../state/show";
import { modulatorName } from "./actions";
import { aimOf, parameterAt } from "./aims";
import { ModulatorEditor } from "./editor";
import { liveNumber } from "./live";
import { Wave } from "./wave";

function summary({ type, shape, rate, source }: Modulator): string {
  if (type !== "lfo") return `${sourceName(source)}’s ${type}`;
  return `${labelFor(shape)}, ${rate < 1 ? `${Number((1 / rate).toPrecision(2))} s` : `${Number(rate.toPrecision(2))} Hz`}`;
}

function LiveValue({ number }: { number: number }): VNode | null {
  const { address, entry } = aimOf(number);
  const target = parameterAt(address);
  if (!target) return null;
  const value = withinRange(target, liveNumber(address, entry));
  return <output aria-live="off">{formatNumber(target, value)}</output>;
}

/** One line that opens into the modulator's controls. In a list it says what it moves too. */
export function ModulatorCard({
  number,
  isNamed,
}: {
  number: number;
  isNamed?: boolean;
}): VNode | null {
  const address = `/modulator/${number}`;
  const modulator = read<Modulator>(address);
  const isEnabled = read<boolean>(`${address}/enabled`);
  const isOpen = useSignal(false);
  if (!modulator) return null;
  const name = modulatorName(number);
  return (
    <div class="modulator-card" data-enabled={isEnabled}>
      <header>
        <button
          type="button"
          aria-label={`Edit the modulator of ${name}`}
          aria-expanded={isOpen.value}
          onClick={() => {
            isOpen.value = !isOpen.value;
          }}
        >
          <Wave shape={modulator.type === "lfo" ? modulator.shape : modulator.type} />
          <span class="modulator-text">
            <span>{isNamed ? name : summary(modulator)}</span>
            <small>
              {isNamed && `${summary(modulator)} · `}
              {isEnabled ? <LiveValue number={number} /> : "Off"}
            </small>
          </span>
          <ChevronDown size={14} />
        </button>
        <button
          type="button"
          role="switch"
          aria-label={`Modulator of ${name}`}
          aria-checked={isEnabled}
          onClick={() => toggle(`${address}/enabled`)}
        >
          <span class="switch" />
        </button>
      </header>
      {isOpen.value && <ModulatorEditor number={number} />}
    </div>
  );
}
