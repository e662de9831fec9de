import { remember } from "./storage";

/** The token in a pairing link, if it has one. */
export function tokenInLink(link: string): string | undefined {
  return new URLSearchParams(link.trim().split("#")[1]).get("token") || undefined;
}

/** Moves a token from the address bar, where it could be seen or bookmarked, into storage. */
export function takeTokenFromAddressBar(): boolean {
  const token = tokenInLink(location.href);
  if (!token) return false;
  remember("token", token);
  history.replaceState(null, "", location.pathname + location.search);
  return true;
}
