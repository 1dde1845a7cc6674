/**
 * V8's one copy of a string, which it keeps for property keys. That copy compares by address, and unlike a slice it
 * does not keep the whole source file alive.
 */
export function intern(text: string): string {
  const holder: Record<string, boolean> = Object.create(null);
  holder[text] = true;
  return Object.keys(holder)[0] ?? text;
}
