import { signal } from "@preact/signals";
import { ChevronDown } from "lucide-preact";
import { type ComponentChildren, type FunctionComponent, toChildArray, type VNode } from "preact";
import { type Group, matters, type Parameter, pickParameters } from "../protocol/schema";
import { isOffered } from "../state/rights";
import { read } from "../state/show";
import { Control, type ControlProps } from "./control";

interface Props {
  title: string;
  /** Of the object that holds the parameters. */
  address: string;
  parameters: readonly Parameter[];
  /** By key, for the parameters that need more than the usual control. */
  controls?: Record<string, FunctionComponent<ControlProps>>;
  /** Shown before the parameters' controls. */
  children?: ComponentChildren;
}

/** By title, so that a section stays open from one source to the next. */
const expanded = signal<ReadonlySet<string>>(new Set());

function toggleExpanded(title: string): void {
  const titles = new Set(expanded.value);
  if (!titles.delete(title)) titles.add(title);
  expanded.value = titles;
}

/** The parameters of `shown`, then those of `tucked` one tap away, whatever their table says. */
export function arrange(
  group: Group | undefined,
  shown: readonly string[],
  tucked: readonly string[] = [],
): Parameter[] {
  return pickParameters(group, [...shown, ...tucked]).map((parameter) => ({
    ...parameter,
    advanced: tucked.includes(parameter.key),
  }));
}

/** Controls for the parameters that matter now, with the advanced ones one tap away. */
export function Section({ title, address, parameters, controls, children }: Props): VNode | null {
  // What depends on a parameter that does not matter, does not matter either.
  const isRelevant = (each: Parameter): boolean =>
    matters(each, (key) => read(`${address}/${key}`)) &&
    parameters.every((other) => other.key !== each.when?.key || !other.when || isRelevant(other));
  const relevant = parameters.filter(
    (each) => isRelevant(each) && isOffered(`${address}/${each.key}`, each),
  );
  const advanced = relevant.filter((each) => each.advanced);
  const isExpanded = expanded.value.has(title);
  const shown = [...relevant.filter((each) => !each.advanced), ...(isExpanded ? advanced : [])];
  if (relevant.length === 0 && toChildArray(children).length === 0) return null;
  return (
    <section class="section" aria-label={title}>
      <header>
        <h3>{title}</h3>
        {advanced.length > 0 && (
          <button
            type="button"
            class="more"
            aria-label={`More in ${title}`}
            aria-expanded={isExpanded}
            onClick={() => toggleExpanded(title)}
          >
            More <ChevronDown size={14} />
          </button>
        )}
      </header>
      <div class="stack">
        {children}
        {shown.map((each) => {
          const Suited = controls?.[each.key] ?? Control;
          return <Suited key={each.key} address={`${address}/${each.key}`} parameter={each} />;
        })}
      </div>
    </section>
  );
}
