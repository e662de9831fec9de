export const amber = "#ffb454";
export const violet = "#c49bff";

/** On ring4, speakers 1 to 4 are front left, front right, back right and back left. */
export const duet = {
  layout: "ring4",
  source: {
    1: { name: "Voice", color: amber, aed: [45, 0, 3] },
    2: { name: "Cello", color: violet, aed: [-45, 0, 3] },
  },
};

/** Orbiting sources with long names, spread over the room. */
export function crowd(count: number): { layout: string; source: Record<string, object> } {
  const sources = Array.from({ length: count }, (_, index) => [
    index + 1,
    {
      name: `Second violins, desk ${index + 1}, inside player`,
      aed: [((index * 137.5) % 360) - 180, 0, 0.6 + 2.2 * Math.sqrt(index / count)],
      gain: -24,
      input: { type: "sine", frequency: 200 + 10 * index },
      motion: { shape: "orbit", period: 12 + (index % 17) },
    },
  ]);
  return { layout: "ring32", source: Object.fromEntries(sources) };
}

/** A crowd of 128, of which 16 are spectral, under a dome of 256 speakers. */
export function fullHouse(): object {
  const { source } = crowd(128);
  for (let number = 1; number <= 16; number += 1) {
    const node = { out: { preset: number % 2 ? "spiral" : "rain" } };
    source[number] = { ...source[number], input: { type: "pink" }, template: "spectral", node };
  }
  const speakers = Array.from({ length: 256 }, (_, index) => {
    const elevation = (Math.asin(index / 256) * 180) / Math.PI;
    return [index + 1, { aed: [((index * 137.5) % 360) - 180, elevation, 3] }];
  });
  return { speaker: Object.fromEntries(speakers), source };
}
