import type { VNode } from "preact";
import { Section } from "../controls/section";
import { TabsControl } from "../controls/tabs-control";
import { Equaliser } from "../graph/equaliser";
import { highestHertz, lowestHertz, type Settings } from "../graph/equaliser-response";
import { findParameter, type Group } from "../protocol/schema";
import { read } from "../state/show";

function filters(values: Record<string, number>): Settings {
  const all: Record<string, number> = { highpass: lowestHertz, lowpass: highestHertz, ...values };
  return (key) => all[key] ?? 0;
}

function shelf(hertz: number, decibels: number): Settings {
  return filters({ low_frequency: hertz, low_gain: decibels });
}

/** The server's presets, as docs/outputs.md gives them. */
const placementShelves: Record<string, Settings[]> = {
  damped: [shelf(300, -2)],
  live: [shelf(300, -4)],
  corner: [shelf(300, -4), shelf(80, -4)],
};

/** The curve includes the placement's shelves, as the sound does. */
export function SpeakerEqualiser({ address, group }: { address: string; group: Group }): VNode {
  const placement = findParameter(group, "placement");
  return (
    <Section title="EQ" address="" parameters={[]}>
      {placement && <TabsControl address={`${address}/placement`} parameter={placement} />}
      {group.groups.eq && (
        <div>
          <Equaliser
            address={`${address}/eq`}
            group={group.groups.eq}
            heard={address}
            beside={placementShelves[read<string>(`${address}/placement`) ?? ""]}
          />
        </div>
      )}
    </Section>
  );
}
