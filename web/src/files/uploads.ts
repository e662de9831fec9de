import { type Signal, signal } from "@preact/signals";
import { Refusal } from "../protocol/rpc";
import { notify } from "../state/notices";
import { sendFile, Unreadable } from "./send-file";

export interface Upload {
  id: number;
  file: File;
  /** Bytes that the server has written. */
  sent: Signal<number>;
  problem: Signal<string>;
  stop: AbortController;
}

/** Those waiting, under way or failed. They go on while the browser is closed. */
export const uploads = signal<readonly Upload[]>([]);

/** The paths of all that this page has uploaded, oldest first. */
export const uploaded = signal<readonly string[]>([]);

let lastId = 0;
let queue: Promise<void> = Promise.resolve();

export function dropUpload(upload: Upload): void {
  upload.stop.abort();
  uploads.value = uploads.value.filter((each) => each !== upload);
}

export function problemInWords(error: unknown): string {
  if (error instanceof Refusal) return error.message;
  if (error instanceof Unreadable) return "this device could not read the file";
  return "the connection was lost";
}

async function run(upload: Upload, folder: string): Promise<void> {
  const { file, stop } = upload;
  if (stop.signal.aborted) return;
  try {
    const path = await sendFile(file, { folder, make_folder: true }, stop.signal, (bytes) => {
      upload.sent.value = bytes;
    });
    uploaded.value = [...uploaded.value, path];
    dropUpload(upload);
    notify({ tone: "done", text: `Uploaded ${path}` });
  } catch (error) {
    if (stop.signal.aborted) return;
    upload.problem.value = problemInWords(error);
    notify({ tone: "problem", text: `Not uploaded: ${upload.problem.value}` });
  }
}

/** One after another, so that the first can be played soonest. */
export function startUploads(files: readonly File[], folder: string): void {
  for (const file of files) {
    lastId += 1;
    const stop = new AbortController();
    const upload = { id: lastId, file, sent: signal(0), problem: signal(""), stop };
    uploads.value = [...uploads.value, upload];
    queue = queue.then(() => run(upload, folder));
  }
}
