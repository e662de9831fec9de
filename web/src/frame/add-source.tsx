import { useSignal } from "@preact/signals";
import type { VNode } from "preact";
import { Field } from "../controls/control";
import { Dialog } from "../controls/dialog";
import { TemplateMenu } from "../controls/template-menu";
import { labelFor } from "../controls/wording";
import { findParameter, type Group, matters, type Parameter } from "../protocol/schema";
import { startingNodes } from "../protocol/templates";
import { firstFreeNumber } from "../protocol/tree";
import { addSource } from "../state/actions";
import { addingSource } from "../state/interface";
import { failureInWords } from "../state/notices";
import { sourceNumbers } from "../state/show";

type Draft = Record<string, unknown>;

function close(): void {
  addingSource.value = false;
}

/** Only what applies: a file that was picked before the type was changed again is left out. */
function chosenValues(parameters: Parameter[], draft: Draft): Draft {
  return Object.fromEntries(parameters.map(({ key }) => [key, draft[key]]));
}

export function AddSource({ group }: { group: Group }): VNode {
  const number = firstFreeNumber(sourceNumbers.value);
  const draft = useSignal<Draft>({});
  const problem = useSignal("");
  const isSending = useSignal(false);
  const inputGroup = group.groups.input;
  const type = findParameter(inputGroup, "type");
  const isPair = draft.value.template === "stereo" || draft.value.template === "upmix";
  const channels = isPair ? [number, number + 1] : [number];
  const values: Draft = { type: type?.default, channels, ...draft.value };
  const name = findParameter(group, "name");
  const inputParameters = (inputGroup?.parameters ?? []).filter(
    (each) =>
      (each.flow === "structure" || each.flow === "live") &&
      !each.advanced &&
      each.key !== "playlist" &&
      matters(each, (key) => values[key]),
  );

  function change(key: string, value: unknown): void {
    draft.value = { ...draft.value, [key]: value };
    problem.value = "";
  }

  function field(parameter: Parameter): VNode {
    return (
      <Field
        key={parameter.key}
        label={parameter === type ? "Input" : labelFor(parameter.key)}
        parameter={parameter}
        value={values[parameter.key]}
        onChange={(value) => change(parameter.key, value)}
      />
    );
  }

  async function add(): Promise<void> {
    const latest = { ...values, ...draft.value };
    if (latest.type === "file" && !latest.file) {
      problem.value = "Choose a file to play first.";
      return;
    }
    isSending.value = true;
    try {
      const input = chosenValues(inputParameters, latest);
      const node = startingNodes(latest.template);
      await addSource({ name: latest.name, template: latest.template, node, input });
      close();
    } catch (error) {
      problem.value = failureInWords(error);
      isSending.value = false;
    }
  }

  return (
    <Dialog title={`New source ${number}`} onClose={close}>
      {name && field(name)}
      {inputParameters.map(field)}
      <TemplateMenu
        value={String(values.template ?? "point")}
        onChange={(template) => change("template", template)}
      />
      {problem.value && (
        <p class="note problem" role="alert">
          {problem.value}
        </p>
      )}
      <button type="button" class="button primary" disabled={isSending.value} onClick={add}>
        Add
      </button>
    </Dialog>
  );
}
