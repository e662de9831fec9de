import { countOf, formatNumber, labelFor } from "../controls/wording";
import { findParameter, type Group } from "../protocol/schema";
import { sourceName } from "../state/show";
import { diagram } from "./choices";
import { boxOf, foreignSource, type GraphNode, outletOf } from "./diagram";
import { bands, isActive } from "./equaliser-response";

export function boxName(id: string): string {
  const source = foreignSource(id);
  return source === undefined ? id : `${sourceName(source)} input`;
}

export function portLabel(label: string): string {
  return label.replaceAll("_", " ");
}

/** "echo", "split ambience left" or "Voice input 2". */
export function outletName(entry: string): string {
  const id = boxOf(entry);
  const box = diagram.value.boxes.find((each) => each.id === id);
  if (box?.type && box.outlets.length === 1) return id;
  const label = box?.outlets.find((outlet) => outlet.entry === entry)?.label ?? outletOf(entry);
  return `${boxName(id)} ${portLabel(label)}`;
}

function placeSummary({ offset, outputs }: GraphNode): string {
  if (Array.isArray(outputs) && outputs.length > 0) return `Speaker ${outputs.join(", ")}`;
  const [azimuth = 0, elevation = 0] = (offset as number[]).map(
    (angle) => Math.sign(angle) * Math.round(Math.abs(angle)),
  );
  const side = Math.abs(azimuth) === 180 ? "" : azimuth > 0 ? " left" : " right";
  if (azimuth !== 0) return `${Math.abs(azimuth)}°${side}`;
  return elevation ? `${Math.abs(elevation)}° ${elevation > 0 ? "up" : "down"}` : "At the source";
}

/** The one thing most worth knowing about a node, in a few characters. */
export function summaryOf(node: GraphNode, type: Group | undefined): string {
  if (node.bypass) return "Bypassed";
  if (node.mute) return "Muted";
  if (node.in.every((entry) => entry === "")) return "Not wired";
  if (node.type === "place") return placeSummary(node);
  if (node.type === "eq") {
    const count = bands.filter((band) => isActive(band, (key) => Number(node[key]))).length;
    return count > 0 ? countOf(count, "band") : "Flat";
  }
  if (typeof node.file === "string") return node.file.split("/").at(-1) || "No file";
  const parameter =
    findParameter(type, "bands") ??
    type?.parameters.find(({ key, advanced }) => !advanced && typeof node[key] === "number");
  if (!parameter) return "";
  const value = formatNumber(parameter, Number(node[parameter.key]));
  if (parameter.key === "bands") return `${value} bands`;
  return parameter.unit ? value : `${labelFor(parameter.key)} ${value}`;
}
