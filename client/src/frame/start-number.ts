/** Qualifying and its race share a `raceNumber` but not their cars, so whatever follows one field keys on this. */
export function startNumber(raceNumber: number, isQualifying: boolean | undefined): number {
  return isQualifying ? -raceNumber : raceNumber;
}
