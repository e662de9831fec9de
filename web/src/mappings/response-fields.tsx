import { ArrowLeftRight } from "lucide-preact";
import type { VNode } from "preact";
import { ListField, TextField } from "../controls/fields";
import { Slider } from "../controls/slider";
import type { Parameter } from "../protocol/schema";
import { moveValue, setValue } from "../state/edits";
import { read } from "../state/show";
import { listedValues, outputEnds } from "./curve";
import { Keys, type MappingProps, mappingParameter } from "./keys";
import { kindOf } from "./targets";

type Props = MappingProps & { target: Parameter };

function OutputRange({ number, mapping, target }: Props): VNode {
  const address = `/mapping/${number}/output`;
  // Read again at each change, as another finger may be moving the other end.
  const ends = (): number[] => outputEnds({ ...mapping, output: read(address) ?? [] }, target);
  const labels = kindOf(target) === "number" ? ["From", "To"] : [];
  return (
    <>
      {labels.map((label, index) => (
        <Slider
          key={label}
          label={label}
          range={target}
          value={ends()[index] ?? 0}
          onChange={(value) =>
            moveValue(
              address,
              ends().map((end, at) => (at === index ? value : end)),
            )
          }
        />
      ))}
      <button type="button" class="button" onClick={() => setValue(address, ends().reverse())}>
        <ArrowLeftRight size={16} /> Reverse
      </button>
    </>
  );
}

/** How the control's travel becomes the target's value. Only what has an effect is shown. */
export function ResponseFields(props: Props): VNode | null {
  const { number, mapping, target } = props;
  const kind = kindOf(target);
  const values = `/mapping/${number}/values`;
  if (kind === "command") {
    return (
      <TextField
        label="With the text"
        parameter={mappingParameter("name")}
        value={mapping.values[0] ?? ""}
        onChange={(text) => setValue(values, text ? [text] : [])}
      />
    );
  }
  const keys = { number: ["curve", "pickup"], listed: ["pickup"], boolean: [] }[kind];
  const span = target.maximum - target.minimum;
  return (
    <>
      <Keys {...props} keys={["mode", ...keys]} />
      {kind === "number" && mapping.mode === "step" && (
        <Slider
          label="Step"
          range={{
            ...target,
            key: "step",
            minimum: 0,
            maximum: span,
            scale: "logarithmic",
            wraps: false,
          }}
          value={read(`/mapping/${number}/step`) ?? mapping.step}
          onChange={(step) => moveValue(`/mapping/${number}/step`, step)}
        />
      )}
      {kind === "listed" ? (
        <ListField
          label="Values"
          parameter={mappingParameter("values")}
          value={listedValues(mapping, target)}
          onChange={(listed) => setValue(values, listed)}
        />
      ) : (
        <OutputRange {...props} />
      )}
    </>
  );
}
