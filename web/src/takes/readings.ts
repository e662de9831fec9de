/** What `/take` and `/record` have in common. Times are in seconds. */
export interface DeckReadings {
  recording: boolean;
  name: string;
  seconds: number;
  lost: number;
  problem: string;
}

export interface TakeReadings extends DeckReadings {
  playing: string;
  position: number;
  length: number;
}

export interface RecordReadings extends DeckReadings {
  /** Gigabytes. */
  free: number;
  left: number;
}

/** An entry of what the `takes` method answers. */
export interface ListedTake {
  name: string;
  started: string;
  seconds: number;
  stopped: boolean;
  render: string;
}
