import type { VNode } from "preact";
import { Tabs } from "../controls/choice";
import { read, sourceNumbers } from "../state/show";
import { Card } from "./card";
import { evidence, lastResult, shown, shownResult, wantOfEvidence } from "./readings";
import { type Masking, percent, type Track } from "./report";
import { TrackRow } from "./track-row";

/** Two states of the mix, with their names. */
interface Comparison {
  tracks: Track[];
  before: Masking;
  after: Masking;
  names: [string, string];
}

function comparison(): Comparison | undefined {
  const result = shownResult.value;
  if (result) return { ...result, names: ["before", "after"] };
  if (!evidence.value) return undefined;
  const { tracks, mono, now } = evidence.value;
  return { tracks, before: mono, after: now, names: ["in mono", "now"] };
}

function Headline({ before, after, names }: Comparison): VNode {
  const release = before.masking > 0 ? 1 - after.masking / before.masking : 0;
  const tone = Math.abs(release) < 0.005 ? "level" : release > 0 ? "good" : "bad";
  return (
    <div class="headline" data-tone={tone}>
      <output aria-label="Release">{percent(Math.abs(release))}</output>
      <p>
        <strong>{tone === "bad" ? "more" : "less"} masking</strong>
        <span>
          <i class="key-before" /> {percent(before.masking)} {names[0]}
        </span>
        <span>
          <i class="key-after" /> {percent(after.masking)} {names[1]}
        </span>
      </p>
    </div>
  );
}

export function Tracks(): VNode {
  const compared = comparison();
  const sources = sourceNumbers.value;
  return (
    <Card
      title="Masking"
      kind="tracks"
      help="How much of each track the others hide. Tap a track to edit its curve; pin one to keep it where it is."
      aside={
        <>
          {compared ? <Headline {...compared} /> : <p class="headline">{wantOfEvidence.value}</p>}
          {lastResult.value && (
            <Tabs
              label="Masking of"
              choices={["now", "last_run"]}
              value={shown.value}
              onChange={(choice) => {
                shown.value = choice;
              }}
            />
          )}
        </>
      }
    >
      {read("/automix/compare") === true && (
        <p class="automix-note comparing">You are hearing A. Tap B to bring the curves back.</p>
      )}
      <ul class="track-list" data-crowded={sources.length > 6}>
        {sources.map((source) => {
          const index = compared?.tracks.findIndex((track) => track.source === source) ?? -1;
          return (
            <TrackRow
              key={source}
              source={source}
              isSilent={compared?.tracks[index]?.silent ?? false}
              before={compared?.before.tracks[index]}
              after={compared?.after.tracks[index]}
            />
          );
        })}
      </ul>
      {sources.length === 1 && (
        <p class="automix-note">One source has nothing to hide behind. Add another on the Stage.</p>
      )}
    </Card>
  );
}
