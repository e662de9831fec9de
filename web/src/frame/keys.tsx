import { Fragment, type VNode } from "preact";
import { link } from "../state/connection";
import { hasRole } from "../state/grant";
import { currentPage } from "./pages";
import { frameShortcuts, type Shortcut, viewShortcuts } from "./shortcuts";

function activeShortcuts(): Shortcut[] {
  const own = [...currentPage.value.shortcuts, ...viewShortcuts.value];
  const isFree = ({ caption }: Shortcut): boolean => !own.some((each) => each.caption === caption);
  const all = [...own, ...frameShortcuts.filter(isFree)].filter(({ role }) =>
    hasRole(role ?? "viewer"),
  );
  return [...new Map(all.map((shortcut) => [shortcut.caption, shortcut])).values()];
}

export function listenForKeys(): void {
  addEventListener("keydown", (event) => {
    if (event.defaultPrevented || event.altKey || link.value !== "live") return;
    if (event.target instanceof Element && event.target.closest("input, select, dialog")) return;
    const key = event.key.length === 1 ? event.key.toLowerCase() : event.key;
    const pressed = event.ctrlKey || event.metaKey ? `Ctrl+${key}` : key;
    const shortcut = activeShortcuts().find(({ keys }) => keys.includes(pressed));
    if (!shortcut) return;
    event.preventDefault();
    if (!event.repeat || shortcut.repeats) shortcut.run(event);
  });
}

export function KeyList(): VNode {
  return (
    <dl class="key-list">
      {activeShortcuts().map(({ caption, help }) => (
        <Fragment key={caption}>
          <dt>{caption}</dt>
          <dd>{help}</dd>
        </Fragment>
      ))}
    </dl>
  );
}
