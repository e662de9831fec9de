import { useSignal } from "@preact/signals";
import { ChevronLeft, ChevronRight, Folder } from "lucide-preact";
import { type ComponentChildren, createPortal, type VNode } from "preact";
import { useEffect } from "preact/hooks";
import { Dialog } from "../controls/dialog";
import { call } from "../state/connection";
import { failureInWords } from "../state/notices";
import { baseName, type FileKind, folderOf, listFolder } from "./folders";
import { UploadButton, UploadRow } from "./upload-controls";
import { uploaded, uploads } from "./uploads";

interface Props {
  title: string;
  kind: FileKind;
  /** Marked in the list. The browser opens in the first one's folder. */
  chosen: readonly string[];
  /** Whether the marks show the order of choosing. */
  numbered?: boolean;
  /** What having no file means, where that is a choice; it is tapped as "". */
  without?: string | undefined;
  /** Stays in view under the list. */
  footer?(shown: readonly string[]): ComponentChildren;
  onTap(file: string): void;
  onClose(): void;
}

const mostShown = 500;

/** The files of a kind under the show's folder, fetched again after each upload. */
function useFiles(kind: FileKind): { paths: readonly string[]; note: string } {
  const found = useSignal({ paths: [] as string[], note: "Looking for files…" });
  useEffect(() => {
    const name = kind === "sofa" ? "SOFA" : kind;
    call("files", { kind }).then(
      (paths) => {
        found.value = { paths: paths as string[], note: `There are no ${name} files here yet.` };
      },
      (error) => {
        found.value = { paths: [], note: failureInWords(error) };
      },
    );
  }, [kind, uploaded.value]);
  return found.value;
}

export function FileBrowser(props: Props): VNode {
  const { chosen, without, onTap } = props;
  const { paths, note } = useFiles(props.kind);
  const opened = useSignal(folderOf(chosen[0] ?? ""));
  const search = useSignal("");
  // A show file may name a file outside its folder.
  const folder = paths.some((path) => path.startsWith(`${opened.value}/`)) ? opened.value : "";
  const isSearching = search.value.trim() !== "";
  const { folders, files } = listFolder(paths, folder, search.value);
  const shown = files.slice(0, mostShown);

  function folderRow(path: string, isBack: boolean): VNode {
    return (
      <button
        key={path}
        type="button"
        class="button file folder"
        aria-label={isBack ? `Back from ${folder}` : `Folder ${baseName(path)}`}
        onClick={() => {
          opened.value = path;
        }}
      >
        {isBack ? <ChevronLeft size={16} /> : <Folder size={16} />}
        <span class="file-name">{isBack ? folder : baseName(path)}</span>
        {!isBack && <ChevronRight size={16} />}
      </button>
    );
  }

  function fileRow(path: string): VNode {
    const place = chosen.indexOf(path);
    return (
      <button
        key={path}
        type="button"
        class="button file"
        aria-pressed={place >= 0}
        onClick={() => onTap(path)}
      >
        <span class="file-name">
          {baseName(path) || without}
          {isSearching && folderOf(path) && <small>{folderOf(path)}</small>}
        </span>
        {props.numbered && place >= 0 && (
          <span class="badge" aria-hidden="true">
            {place + 1}
          </span>
        )}
      </button>
    );
  }

  return createPortal(
    <Dialog title={props.title} onClose={props.onClose}>
      <div class="file-tools">
        <input
          class="text-box"
          type="search"
          aria-label="Search the files"
          placeholder="Search"
          onInput={(event) => {
            search.value = event.currentTarget.value;
          }}
        />
        <UploadButton folder={folder} />
      </div>
      {uploads.value.map((upload) => (
        <UploadRow key={upload.id} upload={upload} />
      ))}
      {folder && !isSearching && folderRow(folderOf(folder), true)}
      {without && fileRow("")}
      {folders.map((path) => folderRow(path, false))}
      {shown.map(fileRow)}
      {folders.length + files.length === 0 && (
        <p class="note">{isSearching ? "No file matches." : note}</p>
      )}
      {files.length > mostShown && (
        <p class="note">Search to find the other {files.length - mostShown}.</p>
      )}
      {props.footer && <div class="file-footer">{props.footer(shown)}</div>}
    </Dialog>,
    document.body,
  );
}
