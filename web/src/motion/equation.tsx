import { useSignal } from "@preact/signals";
import type { VNode } from "preact";
import { useEffect } from "preact/hooks";
import { type ControlProps, Explained } from "../controls/control";
import { useReading } from "../controls/reading";
import { TextEntry } from "../controls/text-entry";
import { Refusal } from "../protocol/rpc";
import { edit, tryEdit } from "../state/edits";
import { failureInWords } from "../state/notices";
import { read } from "../state/show";

interface Mistake {
  text: string;
  /** From 1; 0 if the fault is at no one place. */
  column: number;
  cause: string;
}

function mistakeIn(text: string, error: unknown): Mistake {
  if (!(error instanceof Refusal)) return { text, column: 0, cause: failureInWords(error) };
  const column = Number(/^column (\d+)/.exec(error.message)?.[1] ?? 0);
  return { text, column, cause: error.message.replace(/^column/, "Column") };
}

function Marked({ text, column, cause }: Mistake): VNode {
  return (
    <div class="mistake" role="alert">
      {column > 0 && (
        <code>
          {text.slice(0, column - 1)}
          <mark>{text.charAt(column - 1) || " "}</mark>
          {text.slice(column)}
        </code>
      )}
      {cause}
    </div>
  );
}

/** One derivative. Refused text stays in the field to be mended, and the old equation plays on. */
export function Equation({ address, parameter }: ControlProps): VNode {
  const mistake = useSignal<Mistake | undefined>(undefined);
  const stored = read<string>(address) ?? "";
  const label = `${parameter.key}/dt`;

  useEffect(() => {
    mistake.value = undefined;
  }, [stored]);

  async function enter(text: string): Promise<void> {
    try {
      await edit([{ address, value: text }]);
      mistake.value = undefined;
    } catch (error) {
      mistake.value = mistakeIn(text, error);
    }
  }

  return (
    <Explained address={address} parameter={parameter}>
      <div class="field text-field equation" data-refused={mistake.value !== undefined}>
        <span class="field-unit">{label}</span>
        <TextEntry
          label={label}
          text={mistake.value?.text ?? stored}
          longest={parameter.longest}
          onEnter={enter}
        />
      </div>
      {mistake.value && <Marked {...mistake.value} />}
    </Explained>
  );
}

/** Why the equations have stopped, while they have. `address` is the motion's. */
export function Fault({ address }: { address: string }): VNode | null {
  const fault = useReading<string>(`${address}/fault`);
  if (!fault) return null;
  return (
    <div class="mistake fault" role="alert">
      <p>{fault}</p>
      <button
        type="button"
        class="button"
        onClick={() => tryEdit([{ address: `${address}/restart`, value: 1 }])}
      >
        Restart
      </button>
    </div>
  );
}
