import type { ComponentChildren, VNode } from "preact";
import { FileList } from "../files/file-list";
import { LearnButtons } from "../mappings/learn-buttons";
import { Modulated } from "../modulators/modulated";
import type { Parameter } from "../protocol/schema";
import { moveValue, setValue, tryEdit } from "../state/edits";
import { helpShown } from "../state/interface";
import { capOn, isOffered } from "../state/rights";
import { read } from "../state/show";
import { CappedSlider } from "./capped-slider";
import { Choice } from "./choice";
import { ColorField } from "./color-field";
import { type FieldProps, ListField, Readout, TextField, Toggle } from "./fields";
import { FileField } from "./file-field";
import { useReading } from "./reading";
import { Slider, SliderSentOnRelease } from "./slider";
import { formatNumber, labelFor } from "./wording";

/** The control that suits a parameter's type. */
export function Field(props: FieldProps<unknown>): VNode {
  const { label, parameter, onChange } = props;
  const value = props.value ?? parameter.default;
  switch (parameter.type) {
    case "number":
    case "integer": {
      const Sliding = parameter.flow === "structure" ? SliderSentOnRelease : Slider;
      return parameter.choices.length > 0 ? (
        <Choice
          label={label}
          choices={parameter.choices}
          value={String(value)}
          onChange={(choice) => onChange(Number(choice))}
        />
      ) : (
        <Sliding label={label} range={parameter} value={Number(value)} onChange={onChange} />
      );
    }
    case "boolean":
      return <Toggle {...props} value={Boolean(value)} />;
    case "choice":
      return <Choice {...props} choices={parameter.choices} value={String(value)} />;
    case "text":
      return <TextField {...props} value={String(value)} />;
    case "color":
      return <ColorField {...props} value={String(value)} />;
    case "file":
      return <FileField {...props} value={String(value)} />;
    case "files":
      return <FileList label={label} files={value as string[]} onChange={onChange} />;
    case "numbers":
    case "integers":
    case "texts":
      return <ListField {...props} value={Array.isArray(value) ? value : []} />;
    case "command":
      return (
        <button type="button" class="button" onClick={() => onChange(1)}>
          {label}
        </button>
      );
  }
}

export interface ControlProps {
  address: string;
  parameter: Parameter;
  label?: string;
}

/**
 * Puts the address and the help under a control while help is on. The control is left out if this
 * device may not use it.
 */
export function Explained(props: ControlProps & { children?: ComponentChildren }): VNode | null {
  if (!isOffered(props.address, props.parameter)) return null;
  return (
    <div class="control">
      {props.children}
      {helpShown.value && (
        <p class="help">
          <code>{props.address}</code> {props.parameter.help}
        </p>
      )}
      {helpShown.value && <LearnButtons address={props.address} parameter={props.parameter} />}
    </div>
  );
}

function Reading({ address, parameter, label }: Required<ControlProps>): VNode {
  const value = useReading(address);
  const text = typeof value === "number" ? formatNumber(parameter, value) : String(value ?? "");
  return <Readout label={label} text={text} />;
}

function Setting({ address, parameter, label }: Required<ControlProps>): VNode {
  function change(value: unknown): void {
    if (parameter.type === "command") tryEdit([{ address, value }]);
    else if (parameter.type === "number") moveValue(address, value);
    else setValue(address, value);
  }
  const cap = capOn(address);
  if (cap !== undefined) {
    const value = read<number>(address) ?? cap;
    return (
      <CappedSlider label={label} range={parameter} value={value} cap={cap} onChange={change} />
    );
  }
  return <Field label={label} parameter={parameter} value={read(address)} onChange={change} />;
}

/** A parameter's control, tied to its address in the show. */
export function Control({ label, ...props }: ControlProps): VNode {
  const Tied = props.parameter.flow === "reading" ? Reading : Setting;
  return (
    <Explained {...props}>
      <Modulated {...props}>
        <Tied {...props} label={label ?? labelFor(props.parameter.key)} />
      </Modulated>
    </Explained>
  );
}
