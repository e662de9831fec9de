import { useComputed } from "@preact/signals";
import type { ComponentChildren, VNode } from "preact";
import { Explained } from "../controls/control";
import { toTravel } from "../controls/scale";
import { Slider } from "../controls/slider";
import type { MeterFrame } from "../protocol/meter-frame";
import { findParameter, type Group } from "../protocol/schema";
import { moveValue } from "../state/edits";
import { read } from "../state/show";
import { watched } from "./choices";
import { Latch } from "./latch";
import { StripMeter } from "./strip-meter";

interface Props {
  kind: "source" | "stem" | "speaker";
  address: string;
  table: Group | undefined;
  /** Names it among all strips; `caption` is the shorter name that is shown. */
  title: string;
  caption: string;
  color?: string | undefined;
  badge: VNode;
  level(frame: MeterFrame): number | undefined;
  onSelect(): void;
  /** Between the name and the fader. */
  children?: ComponentChildren;
}

const markedDecibels = [6, 0, -6, -12, -24, -48];

function Fader({ address, table, title, level }: Props): VNode {
  const gain = findParameter(table, "gain");
  if (!gain) return <StripMeter level={level} />;
  return (
    <Explained address={`${address}/gain`} parameter={gain}>
      <Slider
        isUpright
        label={`${title} gain`}
        range={gain}
        value={read<number>(`${address}/gain`) ?? 0}
        onChange={(value) => moveValue(`${address}/gain`, value)}
      >
        {markedDecibels.map((mark) => (
          <small
            key={mark}
            data-unity={mark === 0}
            style={{ bottom: `${100 * toTravel(gain, mark)}%` }}
          >
            {mark > 0 ? `+${mark}` : Math.abs(mark)}
          </small>
        ))}
        <StripMeter level={level} />
      </Slider>
    </Explained>
  );
}

export function Strip(props: Props): VNode {
  const { kind, address, title } = props;
  const isWatched = useComputed(() => watched.value?.address === address).value;
  return (
    <div
      class="strip"
      data-kind={kind}
      data-selected={isWatched}
      data-muted={read<boolean>(`${address}/mute`)}
      style={{ "--accent": props.color }}
    >
      <button
        type="button"
        class="strip-name"
        aria-label={`Select ${title}`}
        aria-current={isWatched}
        onClick={props.onSelect}
      >
        {props.badge}
        <span>{props.caption}</span>
      </button>
      <div class="strip-extra">{props.children}</div>
      <Fader {...props} />
      <div class="strip-latches">
        <Latch kind="mute" address={address} title={title} />
        <Latch kind="solo" address={address} title={title} />
      </div>
    </div>
  );
}
