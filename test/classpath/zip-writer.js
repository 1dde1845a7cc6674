import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import { deflateRawSync } from 'node:zlib';
import { temporaryFolder } from '../support/jdk.js';

const OVERFLOWED = 0xffffffff;

/** Little-endian numbers, each given as `[byteCount, value]`. */
function pack(...fields) {
  return Buffer.concat(
    fields.map(([size, value]) => {
      const bytes = Buffer.alloc(8);
      bytes.writeBigUInt64LE(BigInt(value));
      return bytes.subarray(0, size);
    }),
  );
}

/** An archive of `files`, from name to content, in forms that the jar tool cannot be asked for. Checksums are zero. */
export function zipBytes(files, { method = 8, flags = 0, zip64 = false, comment = '', declaredSize } = {}) {
  const bodies = [];
  const headers = [];
  let offset = 0;
  for (const [path, content] of Object.entries(files)) {
    const name = Buffer.from(path);
    const data = method === 8 ? deflateRawSync(content) : Buffer.from(content);
    const size = declaredSize ?? Buffer.byteLength(content);
    const narrow = (value) => [4, zip64 ? OVERFLOWED : value];
    const extra = zip64 ? pack([2, 1], [2, 24], [8, size], [8, data.length], [8, offset]) : Buffer.alloc(0);
    const shared = [[2, 45], [2, flags], [2, method], [8, 0], narrow(data.length), narrow(size), [2, name.length]];
    const body = Buffer.concat([pack([4, 0x04034b50], ...shared, [2, 0]), name, data]);
    headers.push(
      pack([4, 0x02014b50], [2, 45], ...shared, [2, extra.length], [6, 0], [4, 0], narrow(offset)),
      name,
      extra,
    );
    bodies.push(body);
    offset += body.length;
  }
  const directory = Buffer.concat(headers);
  const count = bodies.length;
  const zip64End = [
    pack([4, 0x06064b50], [8, 44], [4, 0], [8, 0], [8, count], [8, count], [8, directory.length], [8, offset]),
    pack([4, 0x07064b50], [4, 0], [8, offset + directory.length], [4, 1]),
  ];
  const place = [directory.length, offset].map((value) => [4, zip64 ? OVERFLOWED : value]);
  const end = pack([4, 0x06054b50], [4, 0], [2, count], [2, count], ...place, [2, Buffer.byteLength(comment)]);
  return Buffer.concat([...bodies, directory, ...(zip64 ? zip64End : []), end, Buffer.from(comment)]);
}

export function saveJar(bytes, name = 'library.jar', folder = temporaryFolder()) {
  writeFileSync(join(folder, name), bytes);
  return join(folder, name);
}

/** The class files under a folder, as `zipBytes` takes them. */
export function classFilesIn(folder, prefix = '') {
  const paths = readdirSync(folder, { recursive: true }).filter((path) => path.endsWith('.class'));
  return Object.fromEntries(
    paths.sort().map((path) => [prefix + path.replaceAll(sep, '/'), readFileSync(join(folder, path))]),
  );
}
