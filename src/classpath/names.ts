/** Splits `java.util.Map$Entry` into `java.util` and `Map$Entry`. The unnamed package is ''. */
export function splitBinaryName(binaryName: string): [packageName: string, className: string] {
  const dot = binaryName.lastIndexOf('.');
  return [binaryName.slice(0, Math.max(dot, 0)), binaryName.slice(dot + 1)];
}
