/** A long computation that yields every few milliseconds, so that it can be stopped or share its core. */
export type Computation<Result = void> = Generator<void, Result, void>;

/** Far more than the relative error of a sum of doubles. Every bound is lowered by it. */
export const ROUNDING = 1e-9;

/** The least whole number that a value computed in doubles proves. */
export const roundUp = (value: number): number => Math.ceil(value - 1e-7 - ROUNDING * Math.abs(value));
