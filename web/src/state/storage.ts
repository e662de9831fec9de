// A browser set to block site data throws on any use of localStorage. What is remembered then
// lasts until the page is closed.
const thisVisit = new Map<string, string>();

export function recall(key: string): string | undefined {
  try {
    return thisVisit.get(key) ?? localStorage.getItem(`rotunda.${key}`) ?? undefined;
  } catch {
    return undefined;
  }
}

export function remember(key: string, value: string): void {
  try {
    localStorage.setItem(`rotunda.${key}`, value);
  } catch {
    thisVisit.set(key, value);
  }
}
