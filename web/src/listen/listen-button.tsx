import { Headphones } from "lucide-preact";
import type { VNode } from "preact";
import { link } from "../state/connection";
import { isListening, startListening, stopListening } from "./listening";

export function ListenButton(): VNode {
  return (
    <button
      type="button"
      class="button listen"
      title="Play the headphone mix on this device"
      aria-pressed={isListening.value}
      disabled={link.value !== "live" && !isListening.value}
      onClick={isListening.value ? stopListening : startListening}
    >
      <Headphones size={18} />
      <span class="caption">Listen</span>
    </button>
  );
}
