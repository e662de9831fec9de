import type { VNode } from "preact";
import { Dialog } from "../controls/dialog";
import { addNode } from "./actions";
import { nodeTypes, palette } from "./choices";
import { isEmitter, type Wire, wiringOf } from "./diagram";
import { outletName } from "./wording";

interface Props {
  entry?: string;
  onward?: Wire;
}

function close(): void {
  palette.value = undefined;
}

function titleOf({ entry, onward }: Props): string {
  if (!entry) return "Add a node";
  if (onward) return `Insert between ${outletName(entry)} and ${onward.node}`;
  return `Add after ${outletName(entry)}`;
}

function Shelf({ title, emits, entry, onward }: Props & { title: string; emits: boolean }): VNode {
  const types = Object.entries(nodeTypes.value).filter(
    ([type]) => isEmitter(wiringOf(nodeTypes.value, type)) === emits,
  );
  return (
    <section class="section" aria-label={title}>
      <h3>{title}</h3>
      <div class="palette">
        {types.map(([type, { help }]) => (
          <button
            key={type}
            type="button"
            class="button"
            onClick={() => {
              close();
              addNode(type, entry, onward);
            }}
          >
            <strong>{type}</strong> <small>{help}</small>
          </button>
        ))}
      </div>
    </section>
  );
}

/** Every type of node that the server has. An emitter has no outlet, so it cannot go in a wire. */
export function Palette(props: Props): VNode {
  return (
    <Dialog title={titleOf(props)} onClose={close}>
      {!props.onward && <Shelf {...props} title="Into the room" emits />}
      <Shelf {...props} title="Shape and split" emits={false} />
    </Dialog>
  );
}
