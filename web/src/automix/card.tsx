import type { ComponentChildren, VNode } from "preact";
import { helpShown } from "../state/interface";

interface Props {
  title: string;
  /** Its class, and its place in the page's grid. */
  kind: string;
  /** How to read it; shown while help is on. */
  help: string;
  /** Beside the title. */
  aside?: ComponentChildren;
  children: ComponentChildren;
}

export function Card({ title, kind, help, aside, children }: Props): VNode {
  return (
    <section class={`automix-card ${kind}`} aria-label={title}>
      <header>
        <h2>{title}</h2>
        {aside}
      </header>
      {helpShown.value && <p class="help">{help}</p>}
      {children}
    </section>
  );
}

export function Hint({ children }: { children: ComponentChildren }): VNode {
  return <p class="automix-hint">{children}</p>;
}
