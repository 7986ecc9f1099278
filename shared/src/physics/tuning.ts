// The handling that every car shares, as accelerations. What differs between cars is in their `CarModel`.

export const GRAVITY_MS2 = 9.81;
/** Moment of inertia over mass, for each square metre of wheelbase. */
export const YAW_INERTIA_SHARE = 1.75 / 2.7 ** 2;

export const PEAK_SLIP_RAD = 0.13;
/** A wet tyre peaks at this much less slip, so that rain takes grip without making the steering vague. */
export const WET_SLIP_LOSS = 0.25;
/** Soft tyres are easy to steer by key, but drag in a corner as no racing tyre does. This share of that is forgiven. */
export const SCRUB_FORGIVEN = 0.45;
/** Below this speed slip angles are eased, as they have no meaning at rest. */
export const CREEP_MS = 4.5;

/** The share of rear grip kept for the drive at rest, and the speed by which that has faded to none. */
export const CRAWL_DRIVE_SHARE = 0.95;
export const CRAWL_DRIVE_MS = 20;
export const FRONT_BRAKE_SHARE = 0.52;
export const REVERSE_MS2 = 7;
export const REVERSE_TOP_MS = 12;
/** The engine fades out over this much speed below a limit, and the car coasts for as much above it. */
export const LIMITER_FADE_MS = 1;
/** Beyond that it is slowed by this much for each m/s, up to what its brakes could do. */
export const LIMITER_PER_S = 6;

export const HANDBRAKE_GRIP_RATIO = 0.5;
export const HANDBRAKE_MS2 = 3;

export const FULL_LOCK_RAD = 0.6;
/** Steering beyond the geometric angle, to bring the front tyres to their peak. */
export const EXTRA_LOCK_RAD = 0.032;
/** How fast the wheel turns, in full locks a second: at rest, at top speed, and back towards the centre. */
export const WHEEL_RATE_SLOW = 7;
export const WHEEL_RATE_FAST = 3.5;
export const WHEEL_RATE_RETURN = 9;
/** Past this slip at the rear, the front wheels trail into the slide as caster makes real ones do. */
export const CASTER_FROM_RAD = 0.1;
/** Past this slip at the rear, a moment resists more, so that a held handbrake drifts and does not spin. */
export const DRIFT_LIMIT_RAD = 0.32;
export const DRIFT_STIFFNESS = 26;
export const DRIFT_DAMPING = 5;
