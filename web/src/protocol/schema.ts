export type Role = "viewer" | "performer" | "engineer";

/** The parameter tables, as the `schema` method gives them; docs/protocol.md has the meanings. */
export interface Parameter {
  key: string;
  type:
    | "number"
    | "integer"
    | "boolean"
    | "choice"
    | "text"
    | "color"
    | "file"
    | "numbers"
    | "integers"
    | "texts"
    | "files"
    | "command";
  unit: string;
  minimum: number;
  maximum: number;
  default: unknown;
  choices: string[];
  shortest: number;
  longest: number;
  scale: "linear" | "logarithmic" | "decibel";
  wraps: boolean;
  flow: "live" | "structure" | "view" | "shorthand" | "action" | "reading";
  /** The least that may set it. */
  role: Role;
  advanced: boolean;
  help: string;
  /** The sibling that says how many entries a list is stretched to. */
  stretched_to?: string;
  when?: { key: string; values: string[] };
}

/** A node type's inlets and outlets. */
export interface Wiring {
  inlets: string[];
  inlet_count: number;
  outlets: string[];
  outlets_key: string;
  separate: boolean;
}

export interface Group {
  help: string;
  kind: "single" | "numbered" | "named";
  most: number;
  parameters: Parameter[];
  groups: Record<string, Group>;
  types: Record<string, Group>;
  /** A collection's own commands and readings, beside its members. */
  own?: Parameter[];
  wiring?: Wiring;
}

export function findParameter(group: Group | undefined, key: string): Parameter | undefined {
  return group?.parameters.find((parameter) => parameter.key === key);
}

/** The parameters with these keys, in this order. */
export function pickParameters(group: Group | undefined, keys: readonly string[]): Parameter[] {
  return keys.flatMap((key) => findParameter(group, key) ?? []);
}

export function omitParameters(group: Group | undefined, keys: readonly string[]): Parameter[] {
  return group?.parameters.filter((parameter) => !keys.includes(parameter.key)) ?? [];
}

export function isShortList({ type, shortest, longest }: Parameter): boolean {
  return type === "numbers" && shortest === longest;
}

/** Whether a control for it would do anything, given the values beside it. */
export function matters(parameter: Parameter, sibling: (key: string) => unknown): boolean {
  if (parameter.type === "choice" && parameter.choices.length < 2) return false;
  return !parameter.when || parameter.when.values.includes(String(sibling(parameter.when.key)));
}
