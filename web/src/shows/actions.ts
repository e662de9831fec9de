import { signal } from "@preact/signals";
import { baseName } from "../files/folders";
import { saveToDevice } from "../files/save-to-device";
import { sendFile } from "../files/send-file";
import { problemInWords } from "../files/uploads";
import { call } from "../state/connection";
import { notify, reportFailure } from "../state/notices";
import { editUndoably } from "../state/undo";

/** Goes up whenever this page may have changed the list of shows. */
export const shelfChanges = signal(0);

/** The stored show whose details are open. */
export const examined = signal("");

/** "tour/Friday.json" becomes "Friday". */
export function showTitle(name: string): string {
  return baseName(name).replace(/\.json$/i, "");
}

async function replaceShow(command: string, value: string | number, label: string): Promise<void> {
  await editUndoably([{ address: `/show/${command}`, value }], label);
  shelfChanges.value += 1;
}

export function openShow(name: string): Promise<void> {
  examined.value = "";
  return replaceShow("open", name, `Opened ${name}`);
}

export function startNewShow(keepsRig: boolean): Promise<void> {
  return replaceShow("new", keepsRig ? "rig" : 1, "Started a new show");
}

export function revertShow(name: string): Promise<void> {
  return replaceShow("revert", 1, `Reverted to ${name}`);
}

/** Gives false if another file has that name and may not be replaced. Rejects on a refusal. */
export async function saveShowAs(name: string, replace: boolean): Promise<boolean> {
  const result = (await call("save_show", { name, replace })) as { name: string; saved: boolean };
  if (result.saved) notify({ tone: "done", text: `Saved ${result.name}` });
  shelfChanges.value += 1;
  return result.saved;
}

interface Piece {
  name: string;
  text: string;
  next?: object;
}

/** Without a name, the running show as it is now. */
export async function downloadShow(name?: string): Promise<void> {
  try {
    let piece = (await call("download_show", { name })) as Piece;
    const texts = [piece.text];
    while (piece.next) {
      piece = (await call("download_show", { next: piece.next })) as Piece;
      texts.push(piece.text);
    }
    saveToDevice(new Blob(texts, { type: "application/json" }), baseName(piece.name));
  } catch (error) {
    reportFailure(error);
  }
}

/** Stores it and shows what it lacks, but does not open it. */
export async function uploadShow(file: File): Promise<void> {
  try {
    const name = await sendFile(file, { kind: "show" }, new AbortController().signal);
    examined.value = name;
    shelfChanges.value += 1;
    notify({ tone: "done", text: `Uploaded ${name}` });
  } catch (error) {
    notify({ tone: "problem", text: `Not uploaded: ${problemInWords(error)}` });
  }
}
