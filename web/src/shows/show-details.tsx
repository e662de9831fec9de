import { Download } from "lucide-preact";
import type { VNode } from "preact";
import { countOf } from "../controls/wording";
import { ChooseFiles } from "../files/choose-files";
import { baseName, folderOf } from "../files/folders";
import { UploadRow } from "../files/upload-controls";
import { startUploads, uploaded, uploads } from "../files/uploads";
import { notify } from "../state/notices";
import { downloadShow, openShow } from "./actions";
import { useAnswer } from "./answer";

interface Check {
  sources: number;
  speakers: number;
  missing: string[];
  missing_later: string[];
}

/** Where a show's path leads within the show's folder; undefined if it leads outside. */
function placeOf(show: string, path: string): string | undefined {
  if (path.startsWith("/")) return undefined;
  const parts: string[] = [];
  for (const part of `${folderOf(show)}/${path}`.split("/")) {
    if (part === ".." && parts.pop() === undefined) return undefined;
    if (part !== ".." && part !== "." && part !== "") parts.push(part);
  }
  return parts.join("/");
}

/** Each file goes to wherever the show looks for one of its name. */
function supply(places: readonly string[], files: readonly File[]): void {
  for (const file of files) {
    const wanted = places.filter((place) => baseName(place) === file.name);
    for (const place of wanted) startUploads([file], folderOf(place));
    if (wanted.length === 0) {
      notify({ tone: "problem", text: `Not uploaded: the show does not lack ${file.name}` });
    }
  }
}

function MissingFiles({ show, check }: { show: string; check: Check }): VNode | null {
  const missing = [...check.missing, ...check.missing_later];
  if (missing.length === 0) return null;
  const places = missing.flatMap((path) => placeOf(show, path) ?? []);
  return (
    <>
      <p class="note problem">
        It lacks {countOf(missing.length, "file")}
        {check.missing.length > 0 && ", and cannot be opened yet"}:
      </p>
      <ul class="missing-files" aria-label="Missing files">
        {missing.map((path) => (
          <li key={path}>
            {path}
            {check.missing_later.includes(path) && <small> (for a cue or snapshot)</small>}
            {placeOf(show, path) === undefined && <small> (outside the show’s folder)</small>}
          </li>
        ))}
      </ul>
      {uploads.value.map((upload) => (
        <UploadRow key={upload.id} upload={upload} />
      ))}
      {places.length > 0 && (
        <ChooseFiles caption="Upload missing files" onChoose={(files) => supply(places, files)} />
      )}
    </>
  );
}

export function ShowDetails({ name, modified }: { name: string; modified: number }): VNode {
  const { result, problem } = useAnswer<Check>("check_show", { name }, [modified, uploaded.value]);
  const summary =
    result && `${countOf(result.sources, "source")} on ${countOf(result.speakers, "speaker")}`;
  return (
    <div class="stack show-details">
      <p class={problem ? "note problem" : "note"}>{problem ?? summary ?? "Checking…"}</p>
      {result && <MissingFiles show={name} check={result} />}
      <div class="button-pair">
        <button
          type="button"
          class="button primary"
          disabled={result?.missing.length !== 0}
          onClick={() => openShow(name)}
        >
          Open
        </button>
        <button
          type="button"
          class="button"
          aria-label={`Download ${name}`}
          onClick={() => downloadShow(name)}
        >
          <Download size={16} /> Download
        </button>
      </div>
    </div>
  );
}
