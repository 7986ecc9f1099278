// The handling, as accelerations: every car weighs the same, so mass drops out.

export const GRAVITY_MS2 = 9.81;
/** From the centre of mass to each axle. */
export const AXLE_M = 1.35;
export const WHEELBASE_M = 2 * AXLE_M;
/** Moment of inertia over mass. */
export const YAW_INERTIA_M2 = 1.75;

/** The front tyres' limit on dry asphalt, which is what bounds cornering. */
export const GRIP_MS2 = 17;
/** The rear holds on longer than the front, so that the limit is a push wide and not a spin. */
export const REAR_GRIP_RATIO = 1.14;
export const PEAK_SLIP_RAD = 0.13;
/** Soft tyres are easy to steer by key, but drag in a corner as no racing tyre does. This share of that is forgiven. */
export const SCRUB_FORGIVEN = 0.45;
/** Below this speed slip angles are eased, as they have no meaning at rest. */
export const CREEP_MS = 4.5;

export const ENGINE_MS2 = 10.5;
/** Power over mass: above 25 m/s it, and not the gearing, limits acceleration. */
export const POWER_M2S3 = 260;
export const AIR_DRAG_PER_M = 0.00112;
/** The share of air drag that the deepest slipstream removes. */
export const DRAFT_SAVING = 0.45;
export const FRONT_DRIVE_SHARE = 0.25;
/** The share of rear grip kept for the drive at rest, and the speed by which that has faded to none. */
export const CRAWL_DRIVE_SHARE = 0.95;
export const CRAWL_DRIVE_MS = 20;
export const BRAKE_MS2 = 16;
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
