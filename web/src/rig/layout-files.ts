import { saveToDevice } from "../files/save-to-device";
import { sendFile, toBase64 } from "../files/send-file";
import type { Speaker } from "../protocol/show.generated";
import { call } from "../state/connection";
import { notify, reportFailure } from "../state/notices";

/** A preset, a file in the show's folder, or a file's bytes in base64. */
export interface LayoutOffer {
  name: string;
  from: { file: string } | { data: string };
}

/** What `layout_read` answers. */
export interface ReadLayout {
  format: string;
  /** It has no size of its own, so the radius that was asked for gave it one. */
  scaled: boolean;
  speaker: Record<string, Speaker>;
  remarks: string[];
}

/** In base64, this many bytes still fit in one message. */
const mostInlineBytes = 700_000;

export async function offerOf(file: File): Promise<LayoutOffer> {
  if (file.size <= mostInlineBytes)
    return { name: file.name, from: { data: await toBase64(file) } };
  const destination = { folder: "", make_folder: false };
  const path = await sendFile(file, destination, new AbortController().signal);
  return { name: file.name, from: { file: path } };
}

export async function readLayout({ from }: LayoutOffer, radius: number): Promise<ReadLayout> {
  return (await call("layout_read", { ...from, radius })) as ReadLayout;
}

export async function exportLayout(format: "csv" | "iem"): Promise<void> {
  try {
    const { text, extension, remarks } = (await call("layout_export", { format })) as {
      text: string;
      extension: string;
      remarks: string[];
    };
    saveToDevice(new Blob([text]), `rig.${extension.replace(/^\./, "")}`);
    if (remarks.length > 0) notify({ tone: "done", text: remarks.join(" ") });
  } catch (error) {
    reportFailure(error);
  }
}
