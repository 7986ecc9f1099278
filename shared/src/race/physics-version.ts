/**
 * Laps are ranked only against laps of the same version. Raise it with any change that makes a lap quicker or slower:
 * a built-in car, contact, barriers, kerbs or a built-in theme's surfaces. A test fails if one of those changes without it.
 */
export const PHYSICS_VERSION = 2;
