export interface SourceInput {
  type: string;
  channels: number[];
  file: string;
  playing: boolean;
  loop: boolean;
  frequency: number;
}
export interface SourceMotion {
  shape: "none" | "orbit";
  period: number;
  reverse: boolean;
}
export interface SourceNode {
  type: string;
  in: string[];
}
export interface Source {
  name: string;
  color: string;
  gain: number;
  mute: boolean;
  xyz: [number, number, number];
  aed: [number, number, number];
  spread: number;
  glide: number;
  panner: string;
  input: SourceInput;
  motion: SourceMotion;
  node: Record<string, SourceNode>;
}
export interface Speaker {
  name: string;
  xyz: [number, number, number];
  aed: [number, number, number];
  kind: "main" | "sub" | "aux";
  gain: number;
  delay: number;
  mute: boolean;
  connect: string;
}
export interface Master {
  gain: number;
  mute: boolean;
  ceiling: number;
  align: boolean;
}
export interface Status {
  jack: boolean;
  rate: number;
  period: number;
  load: number;
  xruns: number;
  simd: string;
  unsaved: boolean;
  show: string;
  problem: string;
}
export interface Show {
  source: Record<string, Source>;
  speaker: Record<string, Speaker>;
  rig: { radius: number };
  master: Master;
}
