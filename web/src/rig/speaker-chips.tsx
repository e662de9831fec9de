import type { VNode } from "preact";
import { type ControlProps, Explained } from "../controls/control";
import { setValue } from "../state/edits";
import { read } from "../state/show";
import { ofKind, placedSpeakers } from "./speakers";

const wordings = {
  subs: { kind: "sub", some: "Its bass goes to", none: "Its bass goes to every sub, or to" },
  follows: { kind: "main", some: "It follows", none: "It follows the nearest main, or" },
} as const;

/** For `subs` and `follows`: a button for each speaker that the list could hold. */
export function SpeakerChips({ address, parameter }: ControlProps): VNode | null {
  const { kind, some, none } = wordings[parameter.key === "subs" ? "subs" : "follows"];
  const offered = ofKind(placedSpeakers.value, kind).map(({ number }) => number);
  const chosen = (read<number[]>(address) ?? []).filter((number) => offered.includes(number));
  if (offered.length < 2) return null;
  function toggle(number: number): void {
    setValue(
      address,
      offered.filter((each) => chosen.includes(each) !== (each === number)),
    );
  }
  return (
    <Explained address={address} parameter={parameter}>
      <p class="note">{chosen.length > 0 ? some : none}</p>
      <div class="speaker-chips">
        {offered.map((number) => (
          <button
            key={number}
            type="button"
            class="button"
            aria-label={`${some} ${number}`}
            aria-pressed={chosen.includes(number)}
            onClick={() => toggle(number)}
          >
            {number}
          </button>
        ))}
      </div>
    </Explained>
  );
}
