import type { VNode } from "preact";
import { Control } from "../controls/control";
import { findParameter, matters, type Parameter, pickParameters } from "../protocol/schema";
import type { Mapping } from "../protocol/show.generated";
import { schema } from "../state/show";

export interface MappingProps {
  number: number;
  mapping: Mapping;
}

export function mappingParameter(key: keyof Mapping): Parameter {
  const parameter = findParameter(schema.value?.groups.mapping, key);
  if (!parameter) throw new Error(`A mapping has no ${key}`);
  return parameter;
}

/** The usual controls for those of a mapping's keys that matter. */
export function Keys({ number, mapping, keys }: MappingProps & { keys: string[] }): VNode {
  const parameters = pickParameters(schema.value?.groups.mapping, keys).filter((each) =>
    matters(each, (key) => mapping[key as keyof Mapping]),
  );
  return (
    <>
      {parameters.map((each) => (
        <Control key={each.key} address={`/mapping/${number}/${each.key}`} parameter={each} />
      ))}
    </>
  );
}
