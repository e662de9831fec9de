import type { VNode } from "preact";
import { Menu } from "../controls/choice";
import { ListField } from "../controls/fields";
import { setValue, tryEdit } from "../state/edits";
import { inputEnds } from "./curve";
import { Keys, type MappingProps, mappingParameter } from "./keys";
import { typeInWords } from "./wording";

const channels = Array.from({ length: 17 }, (_, channel) => String(channel));

/** What a mapping listens to, for setting by hand. */
export function ControlFields(props: MappingProps): VNode {
  const { number, mapping } = props;
  const address = `/mapping/${number}`;
  function changeType(type: string): void {
    const kept = type === "fine_controller" ? mapping.number % 32 : mapping.number;
    tryEdit([{ address, value: { type, number: kept, input: [] } }]);
  }
  return (
    <>
      <Menu
        label="Listens to"
        choices={mappingParameter("type").choices}
        value={mapping.type}
        wording={typeInWords}
        onChange={changeType}
      />
      <Keys {...props} keys={["address", "argument", "number"]} />
      {mapping.type !== "osc" && (
        <Menu
          label="Channel"
          choices={channels}
          value={String(mapping.channel)}
          wording={(channel) => (channel === "0" ? "Any" : channel)}
          onChange={(channel) => setValue(`${address}/channel`, Number(channel))}
        />
      )}
      {mapping.type !== "program" && (
        <ListField
          label="Input range"
          parameter={mappingParameter("input")}
          value={inputEnds(mapping)}
          onChange={(ends) => setValue(`${address}/input`, ends)}
        />
      )}
    </>
  );
}
