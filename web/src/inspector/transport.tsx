import { useSignal } from "@preact/signals";
import { Pause, Play, Repeat, RotateCcw, SkipBack, SkipForward } from "lucide-preact";
import type { VNode } from "preact";
import { useEffect } from "preact/hooks";
import { Explained } from "../controls/control";
import { IconButton } from "../controls/icon-button";
import { useReading } from "../controls/reading";
import { Slider } from "../controls/slider";
import { formatTime, parseTime } from "../controls/wording";
import { findParameter, type Group, pickParameters } from "../protocol/schema";
import { toggle } from "../state/actions";
import { tryEdit } from "../state/edits";
import { helpShown } from "../state/interface";
import { read } from "../state/show";

export const transportKeys: readonly string[] = [
  "playing",
  "loop",
  "seek",
  "next",
  "previous",
  "jump",
  "entry",
  "position",
  "length",
];

/** How long, in ms, the slider waits at a sought time for the measured position to get there. */
const seekAllowance = 500;

export function Transport({ address, group }: { address: string; group: Group }): VNode | null {
  const position = useReading<number>(`${address}/position`) ?? 0;
  const length = useReading<number>(`${address}/length`) ?? 0;
  const sought = useSignal<{ time: number; isSent: boolean } | undefined>(undefined);
  const isPlaying = read<boolean>(`${address}/playing`);
  const hasSeveral = (read<string[]>(`${address}/playlist`)?.length ?? 0) > 1;
  const seek = findParameter(group, "seek");

  useEffect(() => {
    if (!sought.value?.isSent) return undefined;
    const timer = setTimeout(() => {
      sought.value = undefined;
    }, seekAllowance);
    return () => clearTimeout(timer);
  }, [sought.value]);

  function seekTo(time: number): void {
    sought.value = { time, isSent: true };
    tryEdit([{ address: `${address}/seek`, value: time }]);
  }

  function fire(command: string): void {
    tryEdit([{ address: `${address}/${command}`, value: 1 }]);
  }

  if (!seek) return null;
  return (
    <>
      <Slider
        label="Time"
        range={{ ...seek, maximum: length }}
        value={sought.value?.time ?? position}
        notation={{
          format: (time) => `${formatTime(time)} / ${formatTime(length)}`,
          editable: formatTime,
          parse: parseTime,
        }}
        onChange={(time) => {
          sought.value = { time, isSent: false };
        }}
        onRelease={() => sought.value && seekTo(sought.value.time)}
      />
      <div class={hasSeveral ? "transport listed" : "transport"}>
        <IconButton label="Back to the start" icon={RotateCcw} onClick={() => seekTo(0)} />
        {hasSeveral && (
          <IconButton label="Previous" icon={SkipBack} onClick={() => fire("previous")} />
        )}
        <IconButton
          label={isPlaying ? "Pause" : "Play"}
          icon={isPlaying ? Pause : Play}
          onClick={() => toggle(`${address}/playing`)}
        />
        {hasSeveral && <IconButton label="Next" icon={SkipForward} onClick={() => fire("next")} />}
        <IconButton
          label="Loop"
          icon={Repeat}
          pressed={read<boolean>(`${address}/loop`)}
          onClick={() => toggle(`${address}/loop`)}
        />
      </div>
      {helpShown.value &&
        pickParameters(group, transportKeys).map((each) => (
          <Explained key={each.key} address={`${address}/${each.key}`} parameter={each} />
        ))}
    </>
  );
}
