import { useSignal } from "@preact/signals";
import type { VNode } from "preact";
import { Control, Explained, Field } from "../controls/control";
import { Section } from "../controls/section";
import { FilePicker } from "../files/pickers";
import { findParameter, type Group, omitParameters } from "../protocol/schema";
import { setValue, tryEdit } from "../state/edits";
import { maySet } from "../state/rights";
import { read } from "../state/show";
import { transportKeys } from "./transport";

export function InputSection({ address, group }: { address: string; group: Group }): VNode {
  const isPicking = useSignal(false);
  const type = findParameter(group, "type");
  const file = findParameter(group, "file");
  const playsFile = read(`${address}/type`) === "file";
  const hasList = Boolean(read<string[]>(`${address}/playlist`)?.length);

  function changeType(choice: unknown): void {
    // The old input plays on until there is a file to take its place.
    if (choice === "file" && !hasList && !read(`${address}/file`)) isPicking.value = true;
    else setValue(`${address}/type`, choice);
  }

  return (
    <Section
      title="Input"
      address={address}
      parameters={omitParameters(group, [
        "type",
        "file",
        "playlist",
        ...(playsFile ? transportKeys : []),
      ])}
    >
      {type && maySet(`${address}/type`, type) && (
        <Explained address={`${address}/type`} parameter={type}>
          <Field
            label="Type"
            parameter={type}
            value={read(`${address}/type`)}
            onChange={changeType}
          />
        </Explained>
      )}
      {playsFile && !hasList && file && maySet(`${address}/file`, file) && (
        <Control address={`${address}/file`} parameter={file} />
      )}
      {isPicking.value && (
        <FilePicker
          current=""
          onChoose={(chosen) => tryEdit([{ address, value: { type: "file", file: chosen } }])}
          onClose={() => {
            isPicking.value = false;
          }}
        />
      )}
    </Section>
  );
}
