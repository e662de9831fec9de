import { computed, signal } from "@preact/signals";
import { tryEdit } from "../state/edits";
import { notify, reportFailure } from "../state/notices";
import { maySet } from "../state/rights";
import { read } from "../state/show";
import { openFeed } from "./feed";
import { openPlayer, type Player } from "./player";

const session = signal<{ player: Player; closeFeed(): void } | undefined>(undefined);

export const isListening = computed(() => session.value !== undefined);

export function stopListening(): void {
  session.value?.closeFeed();
  session.value?.player.close();
  session.value = undefined;
}

async function switchHeadphonesOn(): Promise<void> {
  if (read<string>("/headphones/mode") !== "off") return;
  if (!maySet("/headphones/mode")) {
    notify({ tone: "problem", text: "The headphone mix is off. Ask the engineer to turn it on." });
  } else if (!(await tryEdit([{ address: "/headphones/mode", value: "hrtf" }]))) stopListening();
}

/** Call it from a tap. Gives nothing if this browser cannot play. */
export function startListening(): Player | undefined {
  if (!session.value) {
    try {
      const player = openPlayer();
      const closeFeed = openFeed(player.play, (refusal) => {
        reportFailure(refusal);
        stopListening();
      });
      session.value = { player, closeFeed };
    } catch (error) {
      notify({ tone: "problem", text: `This browser cannot play the sound: ${error}` });
      return undefined;
    }
  }
  void switchHeadphonesOn();
  return session.value.player;
}
