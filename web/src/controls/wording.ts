import { decimalsFor, type Range } from "./scale";

const offDecibels = -96;

const spellings = new Map([
  ["none", "Off"],
  ["jack", "JACK"],
  ["vbap", "VBAP"],
  ["dbap", "DBAP"],
  ["wfs", "WFS"],
  ["lfo", "LFO"],
  ["hrtf", "HRTF"],
  ["sofa", "SOFA file"],
  ["max_re", "Max rE"],
  ["ambix", "AmbiX"],
  ["fuma", "FuMa"],
  ["predelay", "Pre-delay"],
  ["t60", "Decay now"],
  ["fft", "FFT"],
  ["erb", "ERB"],
  ["simd", "SIMD"],
  ["xyz", "x, y, z"],
  ["in", "Inlets"],
  ["pink", "Pink noise"],
  ["white", "White noise"],
]);

/** A key or a choice, as people read it. */
export function labelFor(key: string): string {
  return spellings.get(key) ?? key.charAt(0).toUpperCase() + key.slice(1).replaceAll("_", " ");
}

function isShare(range: Range): boolean {
  return range.unit === "" && range.type === "number" && range.minimum === 0 && range.maximum <= 2;
}

function isAngle(range: Range): boolean {
  return range.unit === "°" || range.unit.startsWith("deg");
}

function withDecimals(value: number, decimals: number): string {
  // Rounding first keeps the sign off a value that shows as zero.
  return Number(value.toFixed(decimals)).toFixed(decimals).replace("-", "−");
}

export function formatNumber(range: Range, value: number): string {
  if (range.unit === "dB" && value <= offDecibels) return "Off";
  if (isShare(range)) return `${Math.round(value * 100)} %`;
  if (range.key === "azimuth") {
    const degrees = Math.round(Math.abs(value));
    return degrees % 180 === 0 ? `${degrees}°` : `${degrees}° ${value > 0 ? "left" : "right"}`;
  }
  const digits = withDecimals(
    value,
    value === 0 && range.unit === "ms" ? 0 : decimalsFor(range, value),
  );
  if (isAngle(range)) return `${digits}°`;
  return `${range.unit === "dB" && value >= 0.05 ? "+" : ""}${digits} ${range.unit}`.trim();
}

/** The text that typing starts from. */
export function editableNumber(range: Range, value: number): string {
  return String(Number((isShare(range) ? value * 100 : value).toFixed(3)));
}

/** Reads whatever `formatNumber` writes, with or without its unit; a decimal comma; and "2k". */
export function parseNumber(range: Range, text: string): number | undefined {
  const plain = text.trim().toLowerCase().replace("−", "-").replace(",", ".");
  if (range.unit === "dB" && plain === "off") return offDecibels;
  const [, digits, suffix = ""] = /^([+-]?(?:\d+\.?\d*|\.\d+))\s*°?\s*(.*)$/.exec(plain) ?? [];
  const unit = isShare(range) ? "%" : range.unit.toLowerCase();
  const factors = new Map([
    ["", 1],
    [unit, 1],
    ["k", 1000],
    [`k${unit}`, 1000],
  ]);
  if (range.key === "azimuth") factors.set("left", 1).set("right", -1);
  const value = (Number(digits) * (factors.get(suffix) ?? Number.NaN)) / (isShare(range) ? 100 : 1);
  if (!Number.isFinite(value)) return undefined;
  return range.type === "integer" ? Math.round(value) : value;
}

export function splitList(text: string): string[] {
  return text.split(/[\s,;]+/).filter((item) => item !== "");
}

export function parseNumbers(text: string): number[] | undefined {
  const numbers = splitList(text.replaceAll("−", "-")).map(Number);
  return numbers.every(Number.isFinite) ? numbers : undefined;
}

/** 83 seconds is "1:23". */
export function formatTime(seconds: number): string {
  const whole = Math.floor(seconds);
  return `${Math.floor(whole / 60)}:${String(whole % 60).padStart(2, "0")}`;
}

/** Reads "83", "1:23" and "0:01:23" as seconds. */
export function parseTime(text: string): number | undefined {
  if (!/^\d+(:\d+){0,2}(\.\d+)?$/.test(text.trim())) return undefined;
  return text.split(":").reduce((seconds, part) => seconds * 60 + Number(part), 0);
}

export function countOf(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

export function formatFrequency(hertz: number): string {
  return hertz < 999.5 ? `${Math.round(hertz)} Hz` : `${(hertz / 1000).toFixed(1)} kHz`;
}
