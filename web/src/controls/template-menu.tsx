import type { VNode } from "preact";
import { findParameter } from "../protocol/schema";
import type { Template } from "../protocol/show.generated";
import { read, schema } from "../state/show";
import { Menu } from "./choice";
import { labelFor } from "./wording";

export function readyMadeTemplates(): string[] {
  return findParameter(schema.value?.groups.source, "template")?.choices ?? [];
}

export function savedTemplates(): Record<string, Template> {
  return read<Record<string, Template>>("/template") ?? {};
}

/** The ready-made templates, and those saved in the show, whose names stay as they were typed. */
export function TemplateMenu(props: { value: string; onChange(name: string): void }): VNode {
  const saved = Object.keys(savedTemplates());
  return (
    <Menu
      {...props}
      label="Template"
      choices={[...readyMadeTemplates(), ...saved]}
      wording={(name) => (saved.includes(name) ? name : labelFor(name))}
    />
  );
}
