import { labelFor } from "../controls/wording";
import type { Mapping } from "../protocol/show.generated";
import { read } from "../state/show";
import type { MappingReadings } from "./readings";
import { addressInWords } from "./targets";

export function mappingName({ name, target, entry }: Mapping): string {
  const isList = target !== "" && Array.isArray(read(target));
  return name || `${addressInWords(target)}${isList ? ` ${entry}` : ""}`;
}

export function hasControl({ type, address }: Mapping): boolean {
  return type !== "osc" || address !== "";
}

export function typeInWords(type: string): string {
  return (
    { osc: "OSC", fine_controller: "14-bit controller", bend: "Pitch bend" }[type] ?? labelFor(type)
  );
}

export function controlInWords(mapping: Mapping): string {
  const { type, address, argument, channel, number } = mapping;
  if (!hasControl(mapping)) return "No control yet";
  if (type === "osc") return argument > 1 ? `${address}, argument ${argument}` : address;
  const control = type === "bend" ? typeInWords(type) : `${typeInWords(type)} ${number}`;
  return `${control}, ${channel === 0 ? "any channel" : `channel ${channel}`}`;
}

export interface News {
  tone: "learning" | "waiting" | "problem";
  text: string;
}

/** What the engineer should know about a mapping just now, if anything. */
export function newsOf({ state, heard, problem }: MappingReadings): News | undefined {
  if (state === "armed")
    return { tone: "learning", text: "Move a control from end to end, or press a button." };
  if (state === "sweeping") return { tone: "learning", text: `Hearing ${heard}` };
  if (state === "timed_out") {
    return {
      tone: "waiting",
      text: "Nothing was heard. Is the sender admitted, or MIDI connected?",
    };
  }
  if (problem) return { tone: "problem", text: `Does nothing: ${problem}.` };
  if (state === "ready") return undefined;
  return { tone: "waiting", text: `${labelFor(state)} the control to pick the value up.` };
}
