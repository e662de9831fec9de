import { useLayoutEffect } from "preact/hooks";
import { fitViews } from "./camera";
import { type Placed, preview } from "./speakers";

/** Shows these speakers in the views for as long as the component is there. */
export function usePreview(speakers: readonly Placed[] | undefined): void {
  useLayoutEffect(() => {
    preview.value = speakers;
    fitViews();
    return () => {
      preview.value = undefined;
    };
  }, [speakers]);
}
