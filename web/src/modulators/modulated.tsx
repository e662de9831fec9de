import { Activity } from "lucide-preact";
import type { ComponentChildren, VNode } from "preact";
import { IconButton } from "../controls/icon-button";
import { type Range, toTravel, withinRange } from "../controls/scale";
import { isShortList, type Parameter } from "../protocol/schema";
import { notify } from "../state/notices";
import { isEngineer } from "../state/rights";
import { addModulator, choosingTarget } from "./actions";
import { type Aim, aimInWords, canBeModulated, modulatorsOn } from "./aims";
import { ModulatorCard } from "./card";
import { liveNumber, swingOf } from "./live";

export function ModulateButton(): VNode | null {
  if (!isEngineer()) return null;
  function toggle(): void {
    choosingTarget.value = !choosingTarget.value;
    if (choosingTarget.value) notify({ tone: "done", text: "Tap a control to modulate it." });
  }
  return (
    <IconButton label="Modulate" icon={Activity} pressed={choosingTarget.value} onClick={toggle} />
  );
}

/** Apart from the band, as it is drawn again twenty times a second. */
function LiveMark({ aim, range }: { aim: Aim; range: Range }): VNode {
  const travel = toTravel(range, withinRange(range, liveNumber(aim.address, aim.entry)));
  return <span class="swing-mark" style={{ left: `${100 * travel}%` }} />;
}

/** Over a slider: the range that its modulators cover, and where they are in it. */
function Swing({ aim, range }: { aim: Aim; range: Range }): VNode {
  const [lowest, highest] = swingOf(aim);
  // A swing past the end of an angle comes round from the other end.
  const span = range.maximum - range.minimum;
  return (
    <div class="swing">
      {(range.wraps ? [-span, 0, span] : [0]).map((shift) => {
        const ends = [lowest, highest].map((value) => 100 * toTravel(range, value + shift));
        const style = { left: `${Math.min(...ends)}%`, right: `${100 - Math.max(...ends)}%` };
        return <span key={shift} class="swing-band" style={style} />;
      })}
      <LiveMark aim={aim} range={range} />
    </div>
  );
}

interface Props extends Aim {
  parameter: Parameter;
  children: ComponentChildren;
}

/** A control, with its modulators under it. It is also where a new one is aimed. */
export function Modulated({ address, entry, parameter, children }: Props): VNode {
  if (!canBeModulated(address, parameter)) return <>{children}</>;
  const modulators = modulatorsOn({ address, entry });
  const isWholeList = isShortList(parameter) && entry === undefined;
  const entries = isWholeList
    ? Array.from({ length: parameter.longest }, (_, index) => index + 1)
    : [entry];
  const isSlider = !isWholeList && parameter.choices.length === 0;
  return (
    <div class="modulated">
      {children}
      {isSlider && modulators.length > 0 && <Swing aim={{ address, entry }} range={parameter} />}
      {isEngineer() && choosingTarget.value && (
        <div class="targets">
          {entries.map((each) => (
            <button
              key={each}
              type="button"
              aria-label={`Modulate ${aimInWords({ address, entry: each })}`}
              onClick={() => addModulator({ address, entry: each }, parameter)}
            >
              {isWholeList && each}
            </button>
          ))}
        </div>
      )}
      {isEngineer() && modulators.map((number) => <ModulatorCard key={number} number={number} />)}
    </div>
  );
}
