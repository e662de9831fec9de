import { useSignal } from "@preact/signals";
import { useEffect } from "preact/hooks";
import { call, link } from "../state/connection";
import { failureInWords } from "../state/notices";

export interface Answer<Result> {
  result?: Result;
  problem?: string;
}

/** A method's answer, asked for again after a lost link and whenever one of `reasons` changes. */
export function useAnswer<Result>(
  method: string,
  params: object,
  reasons: readonly unknown[],
): Answer<Result> {
  const answer = useSignal<Answer<Result>>({});
  useEffect(() => {
    let isWanted = true;
    call(method, params)
      .then(
        (result) => ({ result: result as Result }),
        (error) => ({ problem: failureInWords(error) }),
      )
      .then((latest) => {
        if (isWanted) answer.value = latest;
      });
    return () => {
      isWanted = false;
    };
  }, [link.value, ...reasons]);
  return answer.value;
}
