export interface Rate {
  readonly perSecond: number;
  /** What may be spent at once. */
  readonly burst: number;
}

/** A token bucket. */
export class Allowance {
  private left: number;
  private at = performance.now();

  constructor(private readonly rate: Rate) {
    this.left = rate.burst;
  }

  /** False, with nothing spent, if there is not that much. */
  spend(amount = 1): boolean {
    const now = performance.now();
    this.left = Math.min(this.rate.burst, this.left + ((now - this.at) / 1000) * this.rate.perSecond);
    this.at = now;
    if (amount > this.left) return false;
    this.left -= amount;
    return true;
  }
}
