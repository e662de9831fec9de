import { clamp } from "../protocol/space";

// All in seconds. The lead is how much sound is still waiting to play when more arrives.
const leastReserve = 0.09;
const mostReserve = 1;
const watchTime = 2;
const greatestExcess = 0.25;
const greatestLead = 2.5;
const correctionTime = 10;

/** Five cents. */
const greatestCorrection = 0.003;

/** Keeps the lead near a reserve, which grows when the sound runs dry and then slowly shrinks. */
export class Pacer {
  reserve = leastReserve;
  /** Makes up for the difference between the server's clock and this device's. */
  speed = 1;
  private leastLead = Infinity;
  private watchedSince: number | undefined;

  restart(ranDry: boolean): void {
    if (ranDry) this.reserve = Math.min(1.6 * this.reserve, mostReserve);
    this.leastLead = Infinity;
    this.watchedSince = undefined;
  }

  /** Gives how much to leave out, when too much has piled up for speed alone to remove. */
  observe(lead: number, now: number): number {
    this.watchedSince ??= now;
    this.leastLead = Math.min(this.leastLead, lead);
    if (lead > greatestLead) {
      this.restart(false);
      return lead - 2 * this.reserve;
    }
    if (now - this.watchedSince < watchTime) return 0;
    const excess = this.leastLead - this.reserve;
    this.restart(false);
    this.reserve = Math.max(0.99 * this.reserve, leastReserve);
    if (excess > greatestExcess) return excess;
    this.speed = 1 + clamp(excess / correctionTime, -greatestCorrection, greatestCorrection);
    return 0;
  }
}
