/** Text that can be read on a "#rrggbb" background. */
export function inkOn(color: string): string {
  const channel = (at: number): number => Number.parseInt(color.slice(at, at + 2), 16);
  const brightness = 0.3 * channel(1) + 0.59 * channel(3) + 0.11 * channel(5);
  return brightness > 110 ? "#0d0f14" : "#ffffff";
}
