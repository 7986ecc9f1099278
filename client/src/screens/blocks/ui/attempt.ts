import { useState } from 'preact/hooks';

export interface Attempt {
  isBusy: boolean;
  /** Why the last one failed. */
  failure: string | undefined;
  /** Does nothing while another is under way. */
  run: (action: () => Promise<unknown>) => void;
}

/** Follows something that the player has asked for, which takes a while and may fail. */
export function useAttempt(): Attempt {
  const [state, setState] = useState<{ isBusy: boolean; failure?: string }>({ isBusy: false });
  function run(action: () => Promise<unknown>): void {
    if (state.isBusy) return;
    setState({ isBusy: true });
    action().then(
      () => setState({ isBusy: false }),
      ({ message }: Error) => setState({ isBusy: false, failure: message }),
    );
  }
  return { isBusy: state.isBusy, failure: state.failure, run };
}
