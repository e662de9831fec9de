/** Hands the bytes to the browser as a download. */
export function saveToDevice(bytes: Blob, name: string): void {
  const anchor = document.createElement("a");
  anchor.href = URL.createObjectURL(bytes);
  anchor.download = name;
  anchor.click();
  // Safari asks first, and fetches the bytes only when the user has agreed.
  setTimeout(() => URL.revokeObjectURL(anchor.href), 600_000);
}
