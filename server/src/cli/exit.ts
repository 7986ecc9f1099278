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

/** Always one line, whatever the message quotes of a file's name or an argument. */
export function printError(line: string): void {
  process.stderr.write(`${line.trimEnd().replace(/[\p{Cc}\u2028\u2029]/gu, '?')}\n`);
}

/** Left to Node, an output that fails prints a stack and exits with 1, which means "not drivable". */
export function watchOutputs(): void {
  process.stdout.on('error', ({ code }: NodeJS.ErrnoException) => {
    // A reader such as `head` may stop early, which is no fault.
    if (code === 'EPIPE') process.exit();
    printError(`error: cannot write the output (${code}).`);
    process.exit(EXIT_BAD_INPUT);
  });
  // If stderr fails, the work goes on without showing progress.
  process.stderr.on('error', () => undefined);
}
