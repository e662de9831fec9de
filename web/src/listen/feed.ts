import { type AudioFrame, decodeAudioFrame } from "../protocol/audio-frame";
import { openSocket, Refusal, type Socket } from "../protocol/rpc";
import { logIn, longestSilence, socketUrl } from "../state/connection";

const checkInterval = 500; // ms

/**
 * Receives the headphone mix until the function that it gives is called. The socket is its own, so
 * that a drag never waits behind audio, and the page can reconnect without a gap in the sound.
 */
export function openFeed(
  receive: (frame: AudioFrame) => void,
  refused: (refusal: Refusal) => void,
): () => void {
  let socket: Socket | undefined;

  async function begin(opened: Socket): Promise<void> {
    try {
      await logIn(opened);
      await opened.call("listen", { enabled: true });
    } catch (error) {
      if (error instanceof Refusal) refused(error);
    }
  }

  function keepOpen(): void {
    if (socket && socket.silence() < longestSilence) return;
    socket?.close();
    const opened = openSocket(socketUrl(), {
      opened: () => begin(opened),
      changed: () => undefined,
      binary(buffer) {
        const frame = decodeAudioFrame(buffer);
        if (frame) receive(frame);
      },
      closed() {
        socket = undefined;
      },
    });
    socket = opened;
  }

  keepOpen();
  const timer = setInterval(keepOpen, checkInterval);
  return () => {
    clearInterval(timer);
    socket?.close();
  };
}
