import { Refusal } from "@incident-ledger/events";

/** The unit is one instruction of a regular expression on one character. At their slowest, this many take some seconds. */
const MAX_WORK = 100_000_000;
/** What it costs to look at one value. */
const STEP = 8;

export class TooMuchWork extends Refusal {
  constructor() {
    super("validation_error", "The rules take too much work on this data; use fewer or simpler conditions");
  }
}

/**
 * One evaluation of a match, or of a definition's rules together. Work is counted and not timed, so that the same
 * alert gets the same answer on a busy machine and when it is routed again.
 */
export class Trial {
  /** The time of receipt, which the time operators judge. */
  readonly at: Date;
  #work = 0;

  constructor(at: Date) {
    this.at = at;
  }

  /** Called before the work is done. */
  spend(steps: number, units = 0): void {
    this.#work += steps * STEP + units;
    if (this.#work > MAX_WORK) throw new TooMuchWork();
  }
}
