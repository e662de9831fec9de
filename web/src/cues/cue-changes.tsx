import { TrendingUp, X } from "lucide-preact";
import type { VNode } from "preact";
import { Menu } from "../controls/choice";
import { IconButton } from "../controls/icon-button";
import { TextEntry } from "../controls/text-entry";
import { parseNumbers } from "../controls/wording";
import { tryEdit } from "../state/edits";
import { read, sourceName, sourceNumbers } from "../state/show";
import { editUndoably } from "../state/undo";
import type { CueChange } from "./running-order";

function changeToText({ address, value }: CueChange): string {
  return value === undefined ? address : `${address} ${JSON.stringify(value)}`;
}

/** An address, then nothing, JSON, numbers or plain text. */
function changeFromText(line: string): CueChange {
  const [, address = "", text = ""] = /^\s*(\S*)\s*(.*?)\s*$/.exec(line) ?? [];
  if (text === "") return { address };
  try {
    return { address, value: JSON.parse(text) };
  } catch {
    return { address, value: parseNumbers(text) ?? text };
  }
}

/** What cues most often do, so that it needs no typing. */
function readyMade(): { words: string; change: CueChange }[] {
  const ofSources = sourceNumbers.value.flatMap((number) => {
    const [name, address] = [sourceName(number), `/source/${number}`];
    const start = { address: `${address}/input`, value: { jump: 1, playing: true } };
    const pause = { address: `${address}/input/playing`, value: false };
    const mute = (value: boolean): CueChange => ({ address: `${address}/mute`, value, fade: true });
    const ofFile = [
      { words: `Play ${name} from the top`, change: start },
      { words: `Pause ${name}`, change: pause },
    ];
    return [
      ...(read(`${address}/input/type`) === "file" ? ofFile : []),
      { words: `Fade in ${name}`, change: mute(false) },
      { words: `Fade out ${name}`, change: mute(true) },
    ];
  });
  const all = { address: "/source/*/mute", value: true, fade: true };
  return [...ofSources, { words: "Fade out every source", change: all }];
}

export function CueChanges(props: { address: string; changes: unknown }): VNode {
  const { address } = props;
  const changes = props.changes as CueChange[];
  const offers = readyMade();
  const send = (value: CueChange[]): void => void tryEdit([{ address, value }]);

  function row(change: CueChange, index: number): VNode {
    const replace = (next: CueChange): void =>
      send(changes.map((each, at) => (at === index ? next : each)));
    const drop = (): Promise<void> =>
      editUndoably(
        [{ address, value: changes.filter((_, at) => at !== index) }],
        `Removed ${change.address} from the cue`,
      );
    return (
      <div key={index} class="cue-change">
        <div class="field text-field">
          <TextEntry
            label={`Change ${index + 1}`}
            text={changeToText(change)}
            onEnter={(line) => replace({ ...changeFromText(line), fade: Boolean(change.fade) })}
          />
        </div>
        <IconButton
          label={`Fade change ${index + 1}`}
          icon={TrendingUp}
          pressed={Boolean(change.fade)}
          onClick={() => replace({ ...change, fade: !change.fade })}
        />
        <IconButton label={`Remove change ${index + 1}`} icon={X} onClick={drop} />
      </div>
    );
  }

  return (
    <section class="section" aria-label="Changes and commands">
      <header>
        <h3>Changes and commands</h3>
      </header>
      <div class="stack">
        {changes.map(row)}
        <Menu
          label="Add"
          choices={["", ...offers.map((_, index) => String(index))]}
          value=""
          wording={(choice) => (choice && offers[Number(choice)]?.words) || "Choose…"}
          onChange={(choice) => {
            const offer = choice && offers[Number(choice)];
            if (offer) send([...changes, offer.change]);
          }}
        />
        <div class="field text-field">
          <span class="field-label">Or type</span>
          <TextEntry
            label="New change"
            text=""
            placeholder="/source/1/gain -6"
            onEnter={(line) => line.trim() && send([...changes, changeFromText(line)])}
          />
        </div>
      </div>
    </section>
  );
}
