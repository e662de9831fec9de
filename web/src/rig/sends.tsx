import { Trash2, VolumeX } from "lucide-preact";
import type { VNode } from "preact";
import { Explained } from "../controls/control";
import { IconButton } from "../controls/icon-button";
import { Section } from "../controls/section";
import { Slider } from "../controls/slider";
import { findParameter, type Parameter } from "../protocol/schema";
import { toggle } from "../state/actions";
import { moveValue } from "../state/edits";
import { read, schema, sourceName, sourceNumbers } from "../state/show";
import { editUndoably } from "../state/undo";

function Send({
  source,
  output,
  gain,
}: {
  source: number;
  output: number;
  gain: Parameter;
}): VNode {
  const address = `/source/${source}/send/${output}`;
  const name = sourceName(source);
  const level = read<number>(`${address}/gain`);
  const removal = { address: "/delete", value: address };
  return (
    <Explained address={`${address}/gain`} parameter={gain}>
      <div class="rig-send">
        <Slider
          label={name}
          range={gain}
          value={level ?? gain.minimum}
          onChange={(value) => moveValue(`${address}/gain`, value)}
        />
        <IconButton
          label={`Mute the send from ${name}`}
          icon={VolumeX}
          pressed={read<boolean>(`${address}/mute`) ?? false}
          disabled={level === undefined}
          onClick={() => toggle(`${address}/mute`)}
        />
        <IconButton
          label={`Remove the send from ${name}`}
          icon={Trash2}
          disabled={level === undefined}
          onClick={() => editUndoably([removal], `Removed the send from ${name}`)}
        />
      </div>
    </Explained>
  );
}

/** What each source sends to a sub or an aux. Raising a slider makes the send. */
export function Sends({ output }: { output: number }): VNode {
  const gain = findParameter(schema.value?.groups.source?.groups.send, "gain");
  return (
    <Section title="Sends" address="" parameters={[]}>
      {gain &&
        sourceNumbers.value.map((source) => (
          <Send key={source} source={source} output={output} gain={gain} />
        ))}
    </Section>
  );
}
