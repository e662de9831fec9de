import { labelFor } from "../controls/wording";
import type { Group, Parameter } from "../protocol/schema";
import { keysOf, valueAt } from "../protocol/tree";
import { read, schema, show } from "../state/show";

/** The server's rule, so that nothing is offered only to be refused. */
export function canBeMapped({ flow, key, type }: Parameter): boolean {
  return flow !== "reading" && key !== "aed" && !["texts", "files", "tree"].includes(type);
}

export type TargetKind = "command" | "number" | "boolean" | "listed";

export function kindOf({ type, choices }: Parameter): TargetKind {
  if (type === "command" || type === "boolean") return type;
  const isNumeric = ["number", "integer", "numbers", "integers"].includes(type);
  return isNumeric && choices.length === 0 ? "number" : "listed";
}

/** An object of the show, with what can be mapped in it. */
export interface Owner {
  address: string;
  parameters: Parameter[];
}

function ownersUnder(group: Group, address: string, tree: unknown): Owner[] {
  const owners = [{ address, parameters: group.parameters }];
  for (const [key, child] of Object.entries(group.groups)) {
    const inner = `${address}/${key}`;
    const part = valueAt(tree, [key]);
    if (child.kind === "single") {
      owners.push(...ownersUnder(child, inner, part));
      continue;
    }
    owners.push({ address: inner, parameters: child.own ?? [] });
    for (const [name, member] of Object.entries(part ?? {})) {
      owners.push(...ownersUnder(child.types[member.type] ?? child, `${inner}/${name}`, member));
    }
  }
  return owners;
}

/** As the show is now; a component that calls this is not drawn again at every move. */
export function listOwners(): Owner[] {
  if (!schema.value) return [];
  return ownersUnder(schema.value, "", show.peek())
    .map((owner) => ({ ...owner, parameters: owner.parameters.filter(canBeMapped) }))
    .filter(({ address, parameters }) => parameters.length > 0 && !/^(\/template|$)/.test(address));
}

/** It goes by the schema, so that a deleted source's gain is still known to be a gain. */
export function targetParameter(address: string): Parameter | undefined {
  const keys = keysOf(address);
  let group = schema.value;
  for (let index = 0; group && index < keys.length; index += 1) {
    const parameter = group.parameters.find(({ key }) => key === keys[index]);
    if (parameter) return index < keys.length - 1 ? { ...parameter, type: "number" } : parameter;
    const child: Group | undefined = group.groups[keys[index] ?? ""];
    group = child;
    if (!child || child.kind === "single") continue;
    index += 1;
    if (index === keys.length - 1) return child.own?.find(({ key }) => key === keys[index]);
    group = child.types[read<string>(`/${keys.slice(0, index + 1).join("/")}/type`) ?? ""] ?? child;
  }
  return undefined;
}

/** "/source/1/node/out/spread" becomes "Voice out spread". */
export function addressInWords(address: string): string {
  const [top, ...keys] = keysOf(address).filter((key, index) => key !== "node" || index !== 2);
  if (!top) return "No target";
  const number = /^\d+$/.test(keys[0] ?? "") ? keys.shift() : undefined;
  const name = number && (read<string>(`/${top}/${number}/name`) || `${labelFor(top)} ${number}`);
  return `${name ?? labelFor(top)} ${keys.join(" ").replaceAll("_", " ")}`.trim();
}
