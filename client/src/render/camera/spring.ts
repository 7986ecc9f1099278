/** A value that follows a target without overshooting it. */
export interface Spring {
  value: number;
  rate: number;
}

export function restingAt(value: number): Spring {
  return { value, rate: 0 };
}

/** The exact motion of a critically damped spring, so that the frame rate makes no difference. */
export function pull(spring: Spring, target: number, lagS: number, dtS: number): number {
  const stiffness = 2 / lagS;
  const error = spring.value - target;
  const drift = (spring.rate + stiffness * error) * dtS;
  const decay = Math.exp(-stiffness * dtS);
  spring.value = target + (error + drift) * decay;
  spring.rate = (spring.rate - stiffness * drift) * decay;
  return spring.value;
}
