import { useSignal } from "@preact/signals";
import { Download, FilePlus, RotateCcw, Save, SaveAll } from "lucide-preact";
import type { ComponentChildren, VNode } from "preact";
import { ChooseFiles } from "../files/choose-files";
import { saveShow } from "../state/actions";
import { status } from "../state/show";
import { downloadShow, revertShow, showTitle, startNewShow, uploadShow } from "./actions";
import { SaveAs } from "./save-as";
import { ShowList } from "./show-list";

type Question = "name" | "new" | "revert";

function button(face: ComponentChildren, onClick: () => void, disabled = false): VNode {
  return (
    <button type="button" class="button" disabled={disabled} onClick={onClick}>
      {face}
    </button>
  );
}

/** What changes the whole sound is asked about first, even though it can be undone. */
function Confirmation({ question, onDone }: { question: Question; onDone(): void }): VNode {
  const { show = "", unsaved } = status.value;
  const choice = (caption: string, act: () => void): VNode =>
    button(caption, () => {
      act();
      onDone();
    });
  return (
    <>
      <p class="note">
        {question === "new" ? "A new show takes this one’s place." : `Go back to ${show}?`}
        {unsaved && " The unsaved changes are kept as a backup."}
      </p>
      {question === "new" && choice("New show on these speakers", () => startNewShow(true))}
      {question === "new" && choice("New show in stereo", () => startNewShow(false))}
      {question === "revert" && choice("Revert to the file", () => revertShow(show))}
      {button("Cancel", onDone)}
    </>
  );
}

/** The running show's file, and the other shows in its folder. */
export function ShowFiles(): VNode {
  const { show = "", unsaved } = status.value;
  const question = useSignal<Question | undefined>(undefined);
  const ask = (next?: Question) => () => {
    question.value = next;
  };
  return (
    <div class="stack show-files">
      <p class="file-name running-show">
        <strong>{showTitle(show) || "Untitled"}</strong>
        <small data-unsaved={unsaved}>
          {show || "It has no file yet"}
          {unsaved && " · not saved"}
        </small>
      </p>
      {question.value === "name" && <SaveAs onDone={ask()} />}
      {question.value && question.value !== "name" && (
        <Confirmation question={question.value} onDone={ask()} />
      )}
      {!question.value && (
        <div class="button-pair">
          {button([<Save key="icon" size={16} />, "Save show"], show ? saveShow : ask("name"))}
          {button([<SaveAll key="icon" size={16} />, "Save as"], ask("name"))}
          {button([<FilePlus key="icon" size={16} />, "New show"], ask("new"))}
          {button([<RotateCcw key="icon" size={16} />, "Revert"], ask("revert"), !show)}
          {button([<Download key="icon" size={16} />, "Download"], () => downloadShow())}
          <ChooseFiles caption="Upload show" onChoose={(files) => files.forEach(uploadShow)} />
        </div>
      )}
      <ShowList />
    </div>
  );
}

export function ShowPanel(): VNode {
  return (
    <section class="section" aria-label="Show">
      <header>
        <h3>Show</h3>
      </header>
      <ShowFiles />
    </section>
  );
}
