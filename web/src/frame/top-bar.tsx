import { CircleHelp } from "lucide-preact";
import type { VNode } from "preact";
import { IconButton } from "../controls/icon-button";
import { ListenButton } from "../listen/listen-button";
import { ShowButton } from "../shows/show-button";
import { toggle } from "../state/actions";
import { link } from "../state/connection";
import { hasRole } from "../state/grant";
import { helpShown } from "../state/interface";
import { maySet } from "../state/rights";
import { read, status } from "../state/show";
import { RecordingLight } from "../takes/recording-light";
import { PageTabs } from "./tabs";

/** Beyond this share of each period, dropouts become likely. */
const heavyLoad = 0.75;

function health(): { tone: "good" | "warning" | "bad"; text: string } {
  const { jack, rate = 0, load = 0 } = status.value;
  if (link.value !== "live") return { tone: "bad", text: "Offline" };
  if (!jack) return { tone: "bad", text: "No JACK" };
  return {
    tone: load > heavyLoad ? "warning" : "good",
    text: `${rate / 1000} kHz · DSP ${Math.round(100 * load)} %`,
  };
}

function Health(): VNode {
  const { tone, text } = health();
  return (
    <span class="health" data-tone={tone}>
      <span class={tone === "bad" ? undefined : "caption"}>{text}</span>
    </span>
  );
}

function MuteAll(): VNode {
  const isMuted = read<boolean>("/master/mute");
  return (
    <button
      type="button"
      class={isMuted ? "button mute-all engaged" : "button mute-all"}
      disabled={link.value !== "live"}
      onClick={() => toggle("/master/mute")}
    >
      {isMuted ? "Unmute" : "Mute all"}
    </button>
  );
}

export function TopBar(): VNode {
  return (
    <header class="bar top-bar">
      <h1>{hasRole("engineer") ? <ShowButton /> : "Rotunda"}</h1>
      <PageTabs />
      <RecordingLight />
      <Health />
      <IconButton
        label="Show help and OSC addresses"
        icon={CircleHelp}
        pressed={helpShown.value}
        onClick={() => {
          helpShown.value = !helpShown.value;
        }}
      />
      <ListenButton />
      {maySet("/master/mute") && <MuteAll />}
    </header>
  );
}
