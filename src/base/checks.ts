// Checks on the values that users pass. Each error names the argument and quotes the bad value.
import { InputError, quote } from "./errors";

/** A set of acceptable values, and how to read one from the command line. */
export interface ValueType {
  /** Completes the sentence "It must be ...". */
  expected: string;
  accepts(value: unknown): boolean;
  /** Turns a flag's argument into a value, which `accepts` then judges. Without it, the text is the value. */
  parse?(text: string): unknown;
  /** Replaces `expected` on the command line, where the value is written differently. */
  expectedText?: string;
  /** All the acceptable values, if they can be listed. */
  choices?: readonly unknown[];
}

/** `Number`, except that blank text is not 0. */
export function parseNumber(text: string): number {
  return text.trim() === "" ? NaN : Number(text);
}

export function wholeNumber(least: number, most = Number.MAX_SAFE_INTEGER): ValueType {
  return {
    expected: `a whole number ${most === Number.MAX_SAFE_INTEGER ? `of at least ${least}` : `from ${least} to ${most}`}`,
    accepts: (value) => Number.isInteger(value) && (value as number) >= least && (value as number) <= most,
    parse: parseNumber,
  };
}

export function oneOf(choices: readonly unknown[]): ValueType {
  return { expected: `one of ${choices.join(", ")}`, accepts: (value) => choices.includes(value), choices };
}

export const BOOLEAN = oneOf([true, false]);

/** For a value that is checked where it is used, or that cannot be wrong. */
export const ANYTHING: ValueType = { expected: "anything", accepts: () => true };

export const PROBABILITY: ValueType = {
  expected: "a number from 0 to 1",
  accepts: (value) => typeof value === "number" && value >= 0 && value <= 1,
  parse: parseNumber,
};

export function requireValue(name: string, value: unknown, type: ValueType): void {
  if (!type.accepts(value)) throw new InputError(`${name} must be ${type.expected}, not ${quote(value)}`);
}

export function requireInteger(name: string, value: unknown, least: number, most?: number): void {
  requireValue(name, value, wholeNumber(least, most));
}

export function requireChoice(name: string, value: unknown, choices: readonly unknown[]): void {
  if (!choices.includes(value)) requireValue(name, value, oneOf(choices));
}

export function requireProbability(name: string, value: unknown): void {
  requireValue(name, value, PROBABILITY);
}

function unknownKeyMessage(what: string, options: object, known: readonly string[]): string | undefined {
  const unknown = Object.keys(options).find((key) => !known.includes(key));
  return unknown && `unknown ${what} ${quote(unknown)}; the choices are ${known.join(", ")}`;
}

/** Throws on a key that is not known, because a misspelt option would otherwise be ignored in silence. */
export function requireKnownKeys(what: string, options: object, known: readonly string[]): void {
  const message = unknownKeyMessage(what, options, known);
  if (message) throw new InputError(message);
}

/** Only warns of a key that is not known. It suits options that change how a result looks, and not the result. */
export function warnOfUnknownKeys(what: string, options: object, known: readonly string[]): void {
  const message = unknownKeyMessage(what, options, known);
  if (message) console.warn(`ignored ${message}`);
}

/** Whether a value is an object of named values, and not a list, a map or anything else that can be iterated. */
export function isRecord(value: unknown): value is object {
  return typeof value === "object" && value !== null && !(Symbol.iterator in value);
}

/** Returns a seed as text. Released programs may pass any value, so an object, which loses its content, only warns. */
export function seedText(seed: unknown): string {
  const text = String(seed);
  if (text === "[object Object]" && typeof seed === "object")
    console.warn("a seed should be a number or text: every object gives the same graph");
  return text;
}
