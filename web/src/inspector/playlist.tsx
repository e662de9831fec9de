import type { VNode } from "preact";
import { Explained } from "../controls/control";
import { useReading } from "../controls/reading";
import { FileList } from "../files/file-list";
import { findParameter, type Group } from "../protocol/schema";
import { tryEdit } from "../state/edits";
import { read } from "../state/show";
import { editUndoably } from "../state/undo";

/** A lone `file` shows as a list of one, so adding to it does not interrupt it. */
export function Playlist({ address, group }: { address: string; group: Group }): VNode | null {
  const entry = useReading<number>(`${address}/entry`);
  const playlist = read<string[]>(`${address}/playlist`) ?? [];
  const file = read<string>(`${address}/file`) ?? "";
  const parameter = findParameter(group, "playlist");

  function change(files: string[], label: string): void {
    // The file is cleared, or it would start to play when the last entry is removed.
    editUndoably([{ address, value: { playlist: files, file: "" } }], label);
  }

  if (!parameter) return null;
  return (
    <Explained address={`${address}/playlist`} parameter={parameter}>
      <FileList
        label="Playlist"
        files={playlist.length === 0 && file ? [file] : playlist}
        playing={entry}
        onPlay={(jump) => tryEdit([{ address, value: { jump, playing: true } }])}
        onChange={change}
      />
    </Explained>
  );
}
