import { openSocket, type Socket } from "../protocol/rpc";
import { logIn, socketUrl } from "../state/connection";

/** Small, with only two on their way at once, so that the Wi-Fi's queue stays short for moves. */
const pieceBytes = 96 * 1024;
const pingInterval = 2000; // ms
const longestSilence = 30000; // ms

/** The browser could not read the file that was chosen. */
export class Unreadable extends Error {}

export function toBase64(piece: Blob): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(String(reader.result).replace(/^[^,]*,/, ""));
    reader.onerror = () => reject(new Unreadable());
    reader.readAsDataURL(piece);
  });
}

function ignore(): void {
  // Whatever matters also comes as the failure of a call that is awaited.
}

async function sendPieces(
  socket: Socket,
  file: File,
  onSent: (bytes: number) => void,
): Promise<void> {
  let earlier: Promise<void> = Promise.resolve();
  for (let start = 0; start < file.size; start += pieceBytes) {
    const end = Math.min(start + pieceBytes, file.size);
    const data = await toBase64(file.slice(start, end));
    const written = socket.call("upload_write", { data }).then(() => onSent(end));
    written.catch(ignore);
    await earlier;
    earlier = written;
  }
  await earlier;
}

/**
 * Uploads on a socket of its own, so that no move waits behind a piece, and gives the file's path.
 * Aborting closes the socket, and the server then removes what it has.
 */
export async function sendFile(
  file: File,
  destination: { folder: string; make_folder: boolean } | { kind: "show" },
  abort: AbortSignal,
  onSent: (bytes: number) => void = ignore,
): Promise<string> {
  let settle = ignore;
  const settled = new Promise<void>((resolve) => {
    settle = resolve;
  });
  const listener = { opened: settle, closed: settle, changed: ignore, binary: ignore };
  const socket = openSocket(socketUrl(), listener);
  function close(): void {
    socket.close();
    settle();
  }
  abort.addEventListener("abort", close);
  const watch = setInterval(() => {
    if (socket.silence() > longestSilence) close();
    else socket.call("ping").catch(ignore);
  }, pingInterval);
  try {
    await settled;
    await logIn(socket);
    await socket.call("upload_begin", { name: file.name, size: file.size, ...destination });
    await sendPieces(socket, file, onSent);
    return String(await socket.call("upload_end"));
  } finally {
    clearInterval(watch);
    close();
  }
}
