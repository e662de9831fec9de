import { effect, signal } from "@preact/signals";
import { decodeMeterFrame } from "../protocol/meter-frame";
import { Disconnected, notLoggedIn, openSocket, Refusal, type Socket } from "../protocol/rpc";
import type { Group } from "../protocol/schema";
import { type Grant, grant } from "./grant";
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

let socket: Socket | undefined;

export function call(method: string, params?: object): Promise<unknown> {
  if (socket && socket.silence() > longestSilence) connect();
  if (!socket || link.peek() !== "live") return Promise.reject(new Disconnected());
  return socket.call(method, params);
}

function disconnect(state: "connecting" | "unpaired"): void {
  socket?.close();
  socket = undefined;
  link.value = state;
  clearMeters();
}

export async function logIn(opened: Socket): Promise<Grant> {
  const token = recall("token");
  try {
    return (await opened.call("login", { token })) as Grant;
  } catch (error) {
    // A token left from another server must not lock out a machine that needs none.
    if (!token || !(error instanceof Refusal)) throw error;
    return (await opened.call("login").catch(() => Promise.reject(error))) as Grant;
  }
}

/** Fetches everything afresh: nothing from before a break is trusted. */
async function synchronise(opened: Socket): Promise<void> {
  try {
    grant.value = await logIn(opened);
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
  const opened = openSocket(socketUrl(), {
    opened: () => synchronise(opened),
    changed: applyChanges,
    binary: (buffer) => receiveMeters(decodeMeterFrame(buffer), performance.now()),
    closed: () => disconnect("connecting"),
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
