import { type ReadonlySignal, signal } from "@preact/signals";

/** Whether each control shows its OSC address and its help. */
export const helpShown = signal(false);

export const pageTitle = signal("Stage");

export const addingSource = signal(false);

/** On a phone the inspector takes the pad's place while this is set. */
export const inspectorOpen = signal(false);

export function openPage(title: string): void {
  pageTitle.value = title;
  inspectorOpen.value = false;
}

function mediaSignal(query: string): ReadonlySignal<boolean> {
  const media = matchMedia(query);
  const matches = signal(media.matches);
  media.addEventListener("change", () => {
    matches.value = media.matches;
  });
  return matches;
}

export const onWideScreen = mediaSignal("(min-width: 1500px) and (min-height: 501px)");
export const onPhone = mediaSignal("(max-width: 640px), (max-height: 500px)");
