export const EXIT_NOT_DRIVABLE = 1;
export const EXIT_BAD_INPUT = 2;

/** A failure that the user can act on: it is printed as one line, with no stack. */
export class CommandError extends Error {
  readonly exitCode: number;

  constructor(message: string, exitCode: number = EXIT_BAD_INPUT) {
    super(message);
    this.exitCode = exitCode;
  }
}
