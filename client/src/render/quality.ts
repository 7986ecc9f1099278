export interface Quality {
  /** The most canvas pixels to a CSS pixel. */
  mostResolution: number;
  /** Scales the resolution at which tiles are painted. */
  detail: number;
  /** Of the raindrops, if not all are drawn. */
  rainShare?: number;
}

/** From the best down. */
export const QUALITIES: readonly Quality[] = [
  { mostResolution: 3, detail: 1 },
  { mostResolution: 1.5, detail: 0.9 },
  { mostResolution: 1, detail: 0.85, rainShare: 0.75 },
  { mostResolution: 0.75, detail: 0.85, rainShare: 0.5 },
];

/** Between the frame times of 60 and 30 a second. */
const SLOW_MS = 25;
/** No screen holds frames back for this long, and one step down would not be enough. */
const CRAWLING_MS = 50;
const SMOOTH_MS = 18;
const VERDICT = { afterMs: 1200, leastFrames: 6 };
const FIRST_PATIENCE = 8;
/** The lowest quality must shorten frames to this share of what the best took, or it is not worth its blur. */
const WORTHWHILE = 0.85;

/** Lowers the quality while frames are slow, and tries a higher one again after they have long been smooth. */
export class QualityGovernor {
  private step: number;
  private framesMs: number[] = [];
  private totalMs = 0;
  private smoothVerdicts = 0;
  /** How many smooth verdicts in a row earn a step up. */
  private patience: number;
  private bestQualityMs = Infinity;
  /** Frames up to this long are the screen's doing, as when a phone saves power, and no quality would shorten them. */
  private toleratedMs = SLOW_MS;

  /** A device that is likely to be slow starts at the lowest quality, and is soon let off it if that was wrong. */
  constructor(isLikelySlow = false) {
    this.step = isLikelySlow ? QUALITIES.length - 1 : 0;
    this.patience = isLikelySlow ? 1 : FIRST_PATIENCE;
  }

  get quality(): Quality {
    return QUALITIES[this.step];
  }

  record(frameMs: number): void {
    this.framesMs.push(frameMs);
    this.totalMs += frameMs;
    if (this.totalMs < VERDICT.afterMs || this.framesMs.length < VERDICT.leastFrames) return;
    // A hitch, or the gap while a tab was hidden, does not move the median.
    const medianMs = this.framesMs.sort((a, b) => a - b)[this.framesMs.length >> 1];
    this.framesMs = [];
    this.totalMs = 0;
    this.judge(medianMs);
  }

  private judge(medianMs: number): void {
    if (this.step === 0) this.bestQualityMs = medianMs;
    this.smoothVerdicts = medianMs < SMOOTH_MS ? this.smoothVerdicts + 1 : 0;
    if (medianMs <= this.toleratedMs) {
      if (this.step === 0 || this.smoothVerdicts < this.patience) return;
      this.step--;
      this.smoothVerdicts = 0;
      // Each try waits twice as long, so a device on the edge does not flicker between two.
      this.patience *= 2;
    } else if (medianMs > CRAWLING_MS) {
      this.step = QUALITIES.length - 1;
    } else if (this.step < QUALITIES.length - 1) {
      this.step++;
    } else if (medianMs > WORTHWHILE * this.bestQualityMs && medianMs < this.bestQualityMs / WORTHWHILE) {
      this.step = 0;
      this.toleratedMs = 1.3 * medianMs;
    }
  }
}
