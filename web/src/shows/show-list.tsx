import { useSignal } from "@preact/signals";
import { History } from "lucide-preact";
import type { VNode } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { folderOf } from "../files/folders";
import { status } from "../state/show";
import { examined, shelfChanges, showTitle } from "./actions";
import { useAnswer } from "./answer";
import { ShowDetails } from "./show-details";

interface StoredShow {
  name: string;
  /** Seconds since 1970. */
  modified: number;
}

const mostShown = 100;
const fewestSearched = 8;
const dates = new Intl.DateTimeFormat(undefined, { dateStyle: "medium", timeStyle: "short" });

/** A tap only shows the details, so that no stray one can replace the running show. */
function ShowRow({ name, modified }: StoredShow): VNode {
  const row = useRef<HTMLLIElement>(null);
  const isExamined = examined.value === name;
  const isRunning = name === status.value.show;
  useEffect(() => {
    if (isExamined) row.current?.scrollIntoView({ block: "nearest" });
  }, [isExamined]);
  return (
    <li ref={row} aria-current={isRunning}>
      <button
        type="button"
        class="button file"
        aria-expanded={isExamined}
        onClick={() => {
          examined.value = isExamined ? "" : name;
        }}
      >
        <span class="file-name">
          {showTitle(name)}
          <small>
            {[isRunning && "Open now", folderOf(name), dates.format(1000 * modified)]
              .filter(Boolean)
              .join(" · ")}
          </small>
        </span>
      </button>
      {isExamined && <ShowDetails name={name} modified={modified} />}
    </li>
  );
}

function rows(shows: readonly StoredShow[], label: string): VNode {
  return (
    <>
      <ul class="stack show-list" aria-label={label}>
        {shows.slice(0, mostShown).map((show) => (
          <ShowRow key={show.name} {...show} />
        ))}
      </ul>
      {shows.length > mostShown && (
        <p class="note">Search to find the other {shows.length - mostShown}.</p>
      )}
    </>
  );
}

export function ShowList(): VNode {
  const { show, unsaved } = status.value;
  const reasons = [show, unsaved, shelfChanges.value];
  const { result, problem } = useAnswer<StoredShow[]>("shows", {}, reasons);
  const search = useSignal("");
  const showsBackups = useSignal(false);
  if (!result) return <p class="note">{problem ?? "Looking for shows…"}</p>;

  const found = result
    .filter(({ name }) => name.toLowerCase().includes(search.value.trim().toLowerCase()))
    .sort((first, second) => second.modified - first.modified);
  const backups = found.filter(({ name }) => folderOf(name) === "backups");
  const shows = found.filter(({ name }) => folderOf(name) !== "backups");
  return (
    <>
      {(result.length >= fewestSearched || search.value) && (
        <input
          class="text-box"
          type="search"
          aria-label="Search the shows"
          placeholder="Search"
          onInput={({ currentTarget }) => {
            search.value = currentTarget.value;
          }}
        />
      )}
      {rows(shows, "Stored shows")}
      {found.length === 0 && (
        <p class="note">{search.value ? "No show matches." : "No show has been saved here yet."}</p>
      )}
      {backups.length > 0 && (
        <button
          type="button"
          class="button file folder"
          aria-expanded={showsBackups.value}
          onClick={() => {
            showsBackups.value = !showsBackups.value;
          }}
        >
          <History size={16} /> Backups of unsaved changes ({backups.length})
        </button>
      )}
      {showsBackups.value && rows(backups, "Backups")}
    </>
  );
}
