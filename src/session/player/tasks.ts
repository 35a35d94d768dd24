export interface Token {
  readonly cancelled: boolean;
}

/** Runs tasks one after another, so that the worker never has two masters. */
export class Tasks {
  private chain: Promise<void> = Promise.resolve();
  private token = { cancelled: false };

  constructor(private readonly onError: (error: unknown) => void) {}

  /** The task is passed over if it is cancelled before its turn. */
  add(task: (token: Token) => Promise<void> | void): Promise<void> {
    const { token } = this;
    this.chain = this.chain.then(() => (token.cancelled ? undefined : task(token))).catch(this.onError);
    return this.chain;
  }

  /** Asks all tasks so far to stop. */
  cancel(): void {
    this.token.cancelled = true;
    this.token = { cancelled: false };
  }
}
