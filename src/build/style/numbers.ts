/** A setting's value, if it is a whole number from 1 up. */
export function positiveInteger(value: unknown): number | undefined {
  const number = Number(value);
  return Number.isInteger(number) && number > 0 && typeof value !== 'boolean' ? number : undefined;
}
