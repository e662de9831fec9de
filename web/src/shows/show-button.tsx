import { useSignal } from "@preact/signals";
import { ChevronDown } from "lucide-preact";
import { createPortal, type VNode } from "preact";
import { Dialog } from "../controls/dialog";
import { link } from "../state/connection";
import { status } from "../state/show";
import { showTitle } from "./actions";
import { ShowFiles } from "./show-panel";

/** The show's name, in the top bar. It opens the shows' panel over any page. */
export function ShowButton(): VNode {
  const isOpen = useSignal(false);
  const isLive = link.value === "live";
  function toggle(): void {
    isOpen.value = !isOpen.value;
  }
  return (
    <>
      <button
        type="button"
        class="show-button"
        aria-label="Shows"
        aria-haspopup="dialog"
        title={status.value.show}
        disabled={!isLive}
        onClick={toggle}
      >
        <span>{showTitle(status.value.show ?? "") || "Untitled"}</span>
        <ChevronDown size={14} />
      </button>
      {isOpen.value &&
        isLive &&
        createPortal(
          <Dialog title="Shows" onClose={toggle}>
            <ShowFiles />
          </Dialog>,
          document.body,
        )}
    </>
  );
}
