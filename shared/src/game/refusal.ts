/** A client asked for something that it cannot have. The message is fit to show to a player. */
export class RefusalError extends Error {
  readonly code: string;

  constructor(code: string, message: string) {
    super(message);
    this.code = code;
  }
}
