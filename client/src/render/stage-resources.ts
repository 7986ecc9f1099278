import type { WebGLRenderer } from 'pixi.js';
import { createRenderer, isSoftware } from './gpu/renderer.ts';
import { LandscapeLoader } from './landscape/landscape-loader.ts';
import { QualityGovernor } from './quality.ts';

/** Long enough for the next page to join its room. */
const KEPT_MS = 15_000;

export interface Display {
  renderer: WebGLRenderer;
  governor: QualityGovernor;
}

/** What is slow to get going: a worker, a context with its compiled programs, and a verdict on the device's speed. */
export class StageResources {
  private static spare: StageResources | undefined;
  readonly loader = new LandscapeLoader();
  private opening: Promise<Display> | undefined;
  private expiry: ReturnType<typeof setTimeout> | undefined;

  /** That of the stage before, if it has only just closed, as the home page's has when a race opens. */
  static take(): StageResources {
    const resources = StageResources.spare ?? new StageResources();
    StageResources.spare = undefined;
    clearTimeout(resources.expiry);
    return resources;
  }

  /** The first call blocks this thread until the browser's GPU process is free. Rejects with NoWebGlError. */
  display(): Promise<Display> {
    return (this.opening ??= createRenderer().then(
      (renderer) => ({ renderer, governor: new QualityGovernor(isSoftware(renderer)) }),
      (error: unknown) => {
        this.opening = undefined;
        throw error;
      },
    ));
  }

  /** Keeps it a while for the next stage. */
  leave(): void {
    this.loader.cancel();
    StageResources.spare?.destroy();
    StageResources.spare = this;
    this.expiry = setTimeout(() => this.destroy(), KEPT_MS);
  }

  destroy(): void {
    if (StageResources.spare === this) StageResources.spare = undefined;
    clearTimeout(this.expiry);
    this.loader.stop();
    this.opening?.then(
      ({ renderer }) => renderer.destroy(),
      () => undefined,
    );
  }
}
