import { ArrowRightLeft } from "lucide-preact";
import type { VNode } from "preact";
import { useLayoutEffect } from "preact/hooks";
import { Tabs } from "../controls/choice";
import { Invitation } from "../frame/invitation";
import type { SourceNode } from "../protocol/show.generated";
import { templateOf } from "../protocol/templates";
import { heldOnRig } from "../stage/camera";
import { useSurface } from "../stage/canvas";
import { chooseTemplate } from "../state/actions";
import { maySet } from "../state/rights";
import { selectedSource } from "../state/selection";
import { read, sourceName, sourceNumbers } from "../state/show";
import { editedTable, scatter, type Table, tables } from "./choices";
import { Desk } from "./desk";
import { room } from "./room";
import { fartherTable, morphAcross } from "./tables";

function SpectralOffer({ number }: { number: number | undefined }): VNode {
  if (number === undefined) {
    const hasSources = sourceNumbers.value.length > 0;
    return (
      <Invitation>
        {hasSources ? "Select" : "Add"} a source, to give each of its bands a place of its own.
      </Invitation>
    );
  }
  if (!maySet(`/source/${number}/template`)) {
    return (
      <Invitation>
        Ask the engineer to make {sourceName(number)} spectral, and you can draw a place for each
        band of its sound.
      </Invitation>
    );
  }
  const nodes = read<Record<string, SourceNode>>(`/source/${number}/node`);
  return (
    <div class="invitation">
      <p>
        Make {sourceName(number)} spectral, and each band of its sound gets a place of its own,
        which you draw.
        {templateOf(nodes) === "custom" && " That replaces its graph; Undo brings it back."}
      </p>
      <button
        type="button"
        class="button primary"
        onClick={() => chooseTemplate(number, "spectral")}
      >
        Make it spectral
      </button>
    </div>
  );
}

function TableTools({ node }: { node: string }): VNode {
  return (
    <>
      <div class="stage-tools left">
        <Tabs
          label="Table to edit"
          choices={tables}
          value={editedTable.value}
          onChange={(table) => {
            editedTable.value = table as Table;
          }}
        />
      </div>
      <div class="stage-tools right">
        <button type="button" class="button morph" onClick={() => morphAcross(node)}>
          <ArrowRightLeft size={16} /> <span class="caption">Morph to</span> {fartherTable(node)}
        </button>
      </div>
    </>
  );
}

export function SpectrumPage(): VNode {
  useLayoutEffect(() => {
    heldOnRig.value = true;
    return () => {
      heldOnRig.value = false;
    };
  }, []);
  const number = selectedSource.value;
  return (
    <div class="stage spectrum" style={{ "--accent": read<string>(`/source/${number}/color`) }}>
      <div class="plan">
        <canvas ref={useSurface(room)} tabIndex={-1} aria-label="The bands in the room" />
        {scatter.value ? (
          <TableTools node={scatter.value.address} />
        ) : (
          <SpectralOffer number={number} />
        )}
      </div>
      <Desk />
    </div>
  );
}
