/** One part of an edit. An object merges into its subtree. */
export interface Change {
  address: string;
  value: unknown;
}

export function keysOf(address: string): string[] {
  return address.split("/").filter((key) => key !== "");
}

function memberOf(tree: unknown, key: string): unknown {
  // Nodes are named by people, and "constructor" is a legal name.
  if (typeof tree !== "object" || tree === null || !Object.hasOwn(tree, key)) return undefined;
  return (tree as Record<string, unknown>)[key];
}

export function valueAt(tree: unknown, keys: readonly string[]): unknown {
  return keys.reduce(memberOf, tree);
}

/**
 * A copy of the tree with one value replaced, or removed by null. Untouched branches keep their
 * identity, so that only what changed is drawn again.
 */
export function withValue(tree: unknown, keys: readonly string[], value: unknown): unknown {
  const [key, ...rest] = keys;
  if (key === undefined) return value;
  const member = memberOf(tree, key);
  if (value === null && member === undefined) return tree;
  const copy = { ...(tree as object), [key]: withValue(member, rest, value) };
  if (copy[key] === null) delete copy[key];
  return copy;
}

/** The members' numbers in a numbered collection, rising. */
export function numbersIn(collection: object | undefined): number[] {
  return Object.keys(collection ?? {}).map(Number);
}

export function firstFreeNumber(taken: readonly number[]): number {
  let number = 1;
  while (taken.includes(number)) number += 1;
  return number;
}
