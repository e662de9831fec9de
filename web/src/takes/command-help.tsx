import type { VNode } from "preact";
import { helpShown } from "../state/interface";
import { schema } from "../state/show";

/** The addresses behind a row of buttons, while help is switched on. */
export function CommandHelp({ group, keys }: { group: string; keys: string[] }): VNode | null {
  if (!helpShown.value) return null;
  const parameters = schema.value?.groups[group]?.parameters ?? [];
  return (
    <>
      {parameters
        .filter(({ key }) => keys.includes(key))
        .map(({ key, help }) => (
          <p key={key} class="help">
            <code>{`/${group}/${key}`}</code> {help}
          </p>
        ))}
    </>
  );
}
