// Printed by `rotunda schema --format typescript`.

/** The whole show. */
export interface Show {
  rotunda: number;
  speaker: Record<string, Speaker>;
  rig: Rig;
  master: Master;
  template: Record<string, Template>;
  input: Record<string, Input>;
  source: Record<string, Source>;
  group: Record<string, Group>;
  modulator: Record<string, Modulator>;
  mapping: Record<string, Mapping>;
  midi: Midi;
  snapshot: Record<string, Snapshot>;
  cue: Record<string, Cue>;
  room: Room;
  headphones: Headphones;
  automix: Automix;
}

/** A loudspeaker; its number is its output channel. */
export interface Speaker {
  name: string;
  kind: "main" | "sub" | "aux";
  xyz: [number, number, number];
  aed: [number, number, number];
  gain: number;
  mute: boolean;
  solo: boolean;
  delay: number;
  invert: boolean;
  enabled: boolean;
  placement: "free" | "damped" | "live" | "corner";
  full_range: boolean;
  subs: number[];
  feed: "none" | "mono" | "left" | "right" | "follow";
  feed_gain: number;
  follows: number[];
  connect: string;
  eq: SpeakerEq;
}

/** Its equaliser: two filters, two shelves and four peaks. */
export interface SpeakerEq {
  highpass: number;
  low_frequency: number;
  low_gain: number;
  frequency1: number;
  gain1: number;
  q1: number;
  frequency2: number;
  gain2: number;
  q2: number;
  frequency3: number;
  gain3: number;
  q3: number;
  frequency4: number;
  gain4: number;
  q4: number;
  high_frequency: number;
  high_gain: number;
  lowpass: number;
}

/** The speakers as a whole. */
export interface Rig {
  radius: number;
  bass_management: boolean;
  crossover: number;
  noise_level: number;
  walk_time: number;
}

/** All outputs. */
export interface Master {
  gain: number;
  mute: boolean;
  ceiling: number;
  align: boolean;
  match_latency: boolean;
}

/** A saved graph. */
export interface Template {
  note: string;
  node: Record<string, SourceNode>;
}

/** The JACK port in_N. */
export interface Input {
  connect: string;
}

/** A sound, its graph and its place. */
export interface Source {
  name: string;
  color: string;
  gain: number;
  mute: boolean;
  solo: boolean;
  reverb: number;
  xyz: [number, number, number];
  aed: [number, number, number];
  spread: number;
  glide: number;
  panner: "vbap" | "dbap" | "ambisonic" | "wfs" | "box";
  blur: number;
  order: number;
  weights: "max_re" | "basic";
  wave: "point" | "plane";
  precedence: boolean;
  rolloff: number;
  reach: number;
  reference: number;
  air: "natural" | "classic" | "off";
  doppler: boolean;
  spatgris: "auto" | "dome" | "cube";
  group: number;
  input: SourceInput;
  motion: SourceMotion;
  node: Record<string, SourceNode>;
  send: Record<string, SourceSend>;
}

/** What it plays. */
export interface SourceInput {
  type: "jack" | "file" | "sine" | "pink" | "white" | "bells" | "pad" | "pluck" | "bass" | "drums";
  channels: number[];
  file: string;
  playlist: string[];
  playing: boolean;
  loop: boolean;
  frequency: number;
}

/** How it moves by itself. */
export interface SourceMotion {
  shape: "none" | "orbit" | "lissajous" | "lorenz" | "equations" | "path";
  period: number;
  size: number;
  reverse: boolean;
  paused: boolean;
  x_rate: number;
  y_rate: number;
  z_rate: number;
  x_phase: number;
  y_phase: number;
  z_phase: number;
  sigma: number;
  rho: number;
  beta: number;
  dx: string;
  dy: string;
  dz: string;
  start: [number, number, number];
  points: number[];
  times: number[];
  closed: boolean;
}

/** The source's graph. */
export interface SourceNode {
  type: "place" | "direct" | "gain" | "mix" | "delay" | "convolve" | "midside" | "eq" | "comb" | "decorrelate" | "ambience" | "bed" | "scatter" | "radiate" | "bands";
  in: string[];
}

/** Puts a signal in the room as a point, at the source or at an angle from it. */
export interface PlaceNode {
  type: "place" | "direct" | "gain" | "mix" | "delay" | "convolve" | "midside" | "eq" | "comb" | "decorrelate" | "ambience" | "bed" | "scatter" | "radiate" | "bands";
  in: string[];
  offset: [number, number];
  gain: number;
  mute: boolean;
  reverb: number;
  solo: boolean;
  outputs: number[];
}

/** Sends a signal to one output, wherever the source is. */
export interface DirectNode {
  type: "place" | "direct" | "gain" | "mix" | "delay" | "convolve" | "midside" | "eq" | "comb" | "decorrelate" | "ambience" | "bed" | "scatter" | "radiate" | "bands";
  in: string[];
  output: number;
  gain: number;
  mute: boolean;
}

/** Changes a signal's level or polarity. */
export interface GainNode {
  type: "place" | "direct" | "gain" | "mix" | "delay" | "convolve" | "midside" | "eq" | "comb" | "decorrelate" | "ambience" | "bed" | "scatter" | "radiate" | "bands";
  in: string[];
  gain: number;
  mute: boolean;
  invert: boolean;
  bypass: boolean;
}

/** Adds any number of signals. */
export interface MixNode {
  type: "place" | "direct" | "gain" | "mix" | "delay" | "convolve" | "midside" | "eq" | "comb" | "decorrelate" | "ambience" | "bed" | "scatter" | "radiate" | "bands";
  in: string[];
  gain: number;
  mute: boolean;
  invert: boolean;
  bypass: boolean;
}

/** Delays a signal, with repeats. */
export interface DelayNode {
  type: "place" | "direct" | "gain" | "mix" | "delay" | "convolve" | "midside" | "eq" | "comb" | "decorrelate" | "ambience" | "bed" | "scatter" | "radiate" | "bands";
  in: string[];
  time: number;
  feedback: number;
  mix: number;
  bypass: boolean;
}

/** Convolves a signal with an impulse response, with no latency. */
export interface ConvolveNode {
  type: "place" | "direct" | "gain" | "mix" | "delay" | "convolve" | "midside" | "eq" | "comb" | "decorrelate" | "ambience" | "bed" | "scatter" | "radiate" | "bands";
  in: string[];
  file: string;
  channel: number;
  normalize: boolean;
  wet: number;
  dry: number;
  bypass: boolean;
}

/** Widens or narrows a stereo pair, or turns it into mid and side and back. */
export interface MidsideNode {
  type: "place" | "direct" | "gain" | "mix" | "delay" | "convolve" | "midside" | "eq" | "comb" | "decorrelate" | "ambience" | "bed" | "scatter" | "radiate" | "bands";
  in: string[];
  width: number;
  mode: "both" | "encode" | "decode";
  bypass: boolean;
}

/** High- and low-pass filters, two shelves and four peaks. */
export interface EqNode {
  type: "place" | "direct" | "gain" | "mix" | "delay" | "convolve" | "midside" | "eq" | "comb" | "decorrelate" | "ambience" | "bed" | "scatter" | "radiate" | "bands";
  in: string[];
  highpass: number;
  low_frequency: number;
  low_gain: number;
  frequency1: number;
  gain1: number;
  q1: number;
  frequency2: number;
  gain2: number;
  q2: number;
  frequency3: number;
  gain3: number;
  q3: number;
  frequency4: number;
  gain4: number;
  q4: number;
  high_frequency: number;
  high_gain: number;
  lowpass: number;
  bypass: boolean;
}

/** One of a pair of comb filters whose powers sum flat. */
export interface CombNode {
  type: "place" | "direct" | "gain" | "mix" | "delay" | "convolve" | "midside" | "eq" | "comb" | "decorrelate" | "ambience" | "bed" | "scatter" | "radiate" | "bands";
  in: string[];
  time: number;
  sign: "plus" | "minus";
  bypass: boolean;
}

/** Scrambles a signal's phases and keeps its tone, so that copies of it do not fuse. */
export interface DecorrelateNode {
  type: "place" | "direct" | "gain" | "mix" | "delay" | "convolve" | "midside" | "eq" | "comb" | "decorrelate" | "ambience" | "bed" | "scatter" | "radiate" | "bands";
  in: string[];
  variant: number;
  size: number;
  bypass: boolean;
}

/** Parts a stereo signal into its direct sound and its ambience. */
export interface AmbienceNode {
  type: "place" | "direct" | "gain" | "mix" | "delay" | "convolve" | "midside" | "eq" | "comb" | "decorrelate" | "ambience" | "bed" | "scatter" | "radiate" | "bands";
  in: string[];
  bypass: boolean;
  threshold: number;
  slope: number;
  ceiling: number;
  floor: number;
  time: number;
  measure: "dominance" | "coherence";
  direct: "power" | "subtract" | "input";
  fft: number;
  overlap: number;
}

/** Plays an Ambisonic recording all round the listener, on any rig. */
export interface BedNode {
  type: "place" | "direct" | "gain" | "mix" | "delay" | "convolve" | "midside" | "eq" | "comb" | "decorrelate" | "ambience" | "bed" | "scatter" | "radiate" | "bands";
  in: string[];
  format: "ambix" | "fuma";
  yaw: number;
  pitch: number;
  roll: number;
  gain: number;
  mute: boolean;
}

/** Puts each band of a signal in its own place in the room. */
export interface ScatterNode {
  type: "place" | "direct" | "gain" | "mix" | "delay" | "convolve" | "midside" | "eq" | "comb" | "decorrelate" | "ambience" | "bed" | "scatter" | "radiate" | "bands";
  in: string[];
  pattern: "table" | "circle" | "self" | "cross" | "stereo" | "unmask" | "curve";
  amount: number;
  spin: number;
  bands: number;
  scale: "erb" | "log" | "linear";
  fft: number;
  overlap: number;
  x: number[];
  y: number[];
  z: number[];
  delay: number[];
  x2: number[];
  y2: number[];
  z2: number[];
  delay2: number[];
  morph: number;
  morph_time: number;
  shape: "circle" | "spiral" | "polygon" | "rose";
  radius: number;
  turns: number;
  sides: number;
  feature: "energy" | "phase";
  invert: boolean;
  range: number;
  response: number;
  exaggerate: number;
  gate: number;
  pan: number[];
  pinned: boolean;
  width: number;
  feedback: number;
  smear: number;
  gain: number;
  mute: boolean;
}

/** A source that faces somewhere: each speaker hears it by its angle and its distance. */
export interface RadiateNode {
  type: "place" | "direct" | "gain" | "mix" | "delay" | "convolve" | "midside" | "eq" | "comb" | "decorrelate" | "ambience" | "bed" | "scatter" | "radiate" | "bands";
  in: string[];
  kind: "eta" | "line" | "palette";
  eta: number;
  rear: number;
  azimuth: number;
  elevation: number;
  facing: "fixed" | "motion" | "listener" | "centre";
  spin: number;
  elements: number;
  spacing: number;
  shape1: "omni" | "cardioid" | "dipole" | "beam";
  frequency1: number;
  shape2: "omni" | "cardioid" | "dipole" | "beam";
  frequency2: number;
  shape3: "omni" | "cardioid" | "dipole" | "beam";
  frequency3: number;
  shape4: "omni" | "cardioid" | "dipole" | "beam";
  frequency4: number;
  near: number;
  normalise: boolean;
  even_below: number;
  weight: number;
  pan: number[];
  width: number;
  automix: boolean;
  path_azimuth: number[];
  path_elevation: number[];
  path_eta: number[];
  path_x: number[];
  path_y: number[];
  path_z: number[];
  path_duration: number;
  path_loop: boolean;
  path_clock: "file" | "free";
  turn_rate: number;
  eta_rate: number;
  fft: number;
  overlap: number;
  gain: number;
  mute: boolean;
}

/** Shares a signal's bands among outlets, which sum to the input. */
export interface BandsNode {
  type: "place" | "direct" | "gain" | "mix" | "delay" | "convolve" | "midside" | "eq" | "comb" | "decorrelate" | "ambience" | "bed" | "scatter" | "radiate" | "bands";
  in: string[];
  bypass: boolean;
  outlets: number;
  route: number[];
  bands: number;
  scale: "erb" | "log" | "linear";
  fft: number;
  overlap: number;
}

/** Its send to the output with this number, such as a sub or an aux. */
export interface SourceSend {
  gain: number;
  mute: boolean;
}

/** Sources that move, turn and scale together. */
export interface Group {
  name: string;
  offset: [number, number, number];
  turn: number;
  scale: number;
  centre: [number, number, number];
}

/** An LFO or a follower, which moves one number. */
export interface Modulator {
  name: string;
  target: string;
  entry: number;
  enabled: boolean;
  type: "lfo" | "level" | "brightness";
  depth: number;
  shape: "sine" | "triangle" | "saw" | "square" | "random" | "steps";
  rate: number;
  phase: number;
  source: number;
  attack: number;
  release: number;
  floor: number;
}

/** An OSC or MIDI control that drives a parameter or a command. */
export interface Mapping {
  name: string;
  enabled: boolean;
  type: "osc" | "controller" | "fine_controller" | "note" | "program" | "bend";
  address: string;
  argument: number;
  channel: number;
  number: number;
  input: number[];
  target: string;
  entry: number;
  output: number[];
  values: string[];
  mode: "fader" | "momentary" | "toggle" | "step" | "set";
  curve: "natural" | "linear" | "exponential" | "logarithmic" | "smooth";
  pickup: boolean;
  step: number;
}

/** The JACK port midi_in. */
export interface Midi {
  connect: string[];
}

/** Stored values, to be recalled at once or with a fade. */
export interface Snapshot {
  name: string;
  fade: number;
  path: "arc" | "line";
  values: unknown;
  complete: boolean;
  scope: SnapshotScope;
}

/** What a recall touches. It can be changed without storing again. */
export interface SnapshotScope {
  sources: number[];
  position: boolean;
  level: boolean;
  panning: boolean;
  motion: boolean;
  processing: boolean;
  input: boolean;
  groups: boolean;
  modulators: boolean;
  room: boolean;
  master: boolean;
  listener: boolean;
  speakers: boolean;
}

/** One step of the running order. */
export interface Cue {
  name: string;
  note: string;
  order: number;
  snapshot: number;
  fade: number;
  changes: unknown;
  wait: number;
  follow: boolean;
  follow_after: number;
}

/** The readings of the collection as a whole. */
export interface CueReadings {
  current: number;
  next: number;
  phase: string;
  progress: number;
  remaining: number;
  problem: string;
}

/** Reflections and reverberation, for every source whose `reverb` is raised. */
export interface Room {
  decay: number;
  sabine: boolean;
  low_decay: number;
  high_decay: number;
  size: [number, number, number];
  ear_height: number;
  absorption: number;
  predelay: number;
  early: number;
  late: number;
  response: string;
  response_format: "ambix" | "fuma";
  gain: number;
  mute: boolean;
}

/** The mix as one listener in the room hears it, on phones_L and phones_R. */
export interface Headphones {
  mode: "off" | "rig" | "hrtf" | "model";
  sofa: string;
  xyz: [number, number, number];
  ypr: [number, number, number];
  head_width: number;
  cutoff: number;
  gain: number;
  mute: boolean;
}

/** Unmasking, for all sources at once. */
export interface Automix {
  amount: number;
  freeze: boolean;
  compare: boolean;
}

/** The server. */
export interface Status {
  jack: boolean;
  rate: number;
  period: number;
  load: number;
  xruns: number;
  simd: string;
  show: string;
  unsaved: boolean;
  undo: string;
  redo: string;
  recording: boolean;
  problem: string;
}
