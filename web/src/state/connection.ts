import { effect, signal } from "@preact/signals";
import { decodeMeterFrame } from "../protocol/meter-frame";
import { Disconnected, notLoggedIn, openSocket, Refusal, type Socket } from "../protocol/rpc";
import type { Group } from "../protocol/schema";
import { grant, type You } from "./grant";
import { holds } from "./holds";
import { meterRequests } from "./meter-requests";
import { clearMeters, receiveMeters } from "./meters";
import { selectedSource } from "./selection";
import { applyChanges, schema } from "./show";
import { recall } from "./storage";
import { takeTokenFromAddressBar } from "./token";

/** Only while "live" does the page show the truth. */
export const link = signal<"connecting" | "live" | "unpaired">("connecting");

/** After this many ms without a word, a socket counts as dead, however open it looks. */
export const longestSilence = 4000;
const heartbeatInterval = 1000; // ms

/** Whether the link ended because the engineer revoked this device's invitation. */
export const wasRevoked = signal(false);

let socket: Socket | undefined;

const notificationHandlers = new Map<string, (params: unknown) => void>();

/** One handler for each method. */
export function onNotification(method: string, handle: (params: unknown) => void): void {
  notificationHandlers.set(method, handle);
}

export function call(method: string, params?: object): Promise<unknown> {
  if (socket && socket.silence() > longestSilence) connect();
  if (!socket || link.peek() !== "live") return Promise.reject(new Disconnected());
  return socket.call(method, params);
}

function disconnect(state: "connecting" | "unpaired"): void {
  socket?.close();
  socket = undefined;
  link.value = state;
  holds.value = {};
  clearMeters();
}

export async function logIn(opened: Socket): Promise<void> {
  const token = recall("token");
  try {
    await opened.call("login", { token });
  } catch (error) {
    // A token left from another server must not lock out a machine that needs none.
    if (!token || !(error instanceof Refusal)) throw error;
    await opened.call("login").catch(() => Promise.reject(error));
  }
}

/** Fetches everything afresh: nothing from before a break is trusted. */
async function synchronise(opened: Socket): Promise<void> {
  try {
    await logIn(opened);
    grant.value = (await opened.call("identify")) as You;
    const tables = (await opened.call("schema")) as Group;
    for (const address of ["/status", "/"]) {
      applyChanges({ [address]: await opened.call("subscribe", { address }) });
    }
    schema.value = tables;
    link.value = "live";
  } catch (error) {
    if (error instanceof Refusal)
      disconnect(error.code === notLoggedIn ? "unpaired" : "connecting");
    else if (!(error instanceof Disconnected)) throw error;
  }
}

export function socketUrl(): string {
  return new URL("ws", location.href).href.replace(/^http/, "ws");
}

export function connect(): void {
  disconnect("connecting");
  wasRevoked.value = false;
  const opened = openSocket(socketUrl(), {
    opened: () => synchronise(opened),
    changed: applyChanges,
    binary: (buffer) => receiveMeters(decodeMeterFrame(buffer), performance.now()),
    notified: (method, params) => notificationHandlers.get(method)?.(params),
    closed(reason) {
      wasRevoked.value = reason === "revoked";
      disconnect(wasRevoked.value ? "unpaired" : "connecting");
    },
  });
  socket = opened;
}

function ignoreFailure(): void {
  // The next heartbeat finds a dead socket and replaces it.
}

function heartbeat(): void {
  if (link.value === "unpaired") return;
  if (!socket || socket.silence() > longestSilence) connect();
  else if (link.value === "live") call("ping").catch(ignoreFailure);
}

export function stayConnected(): void {
  onNotification("holds", (params) => {
    holds.value = (params ?? {}) as typeof holds.value;
  });
  takeTokenFromAddressBar();
  connect();
  setInterval(heartbeat, heartbeatInterval);
  addEventListener("hashchange", () => takeTokenFromAddressBar() && connect());
  document.addEventListener("visibilitychange", () => {
    if (!document.hidden && link.value !== "unpaired") connect();
  });
  effect(() => {
    if (link.value !== "live") return;
    // A refusal means that an address has just gone; the news of that makes this ask again.
    const request = { enabled: true, focus: selectedSource.value, ...meterRequests.value };
    socket?.call("meters", request).catch(ignoreFailure);
  });
}
