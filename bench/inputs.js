import { mkdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { applied, preview } from '../scripts/lib/finalist.js';
import { filesIn, scratchFolder } from '../scripts/lib/folders.js';

export function describeSources(folder) {
  const paths = filesIn(folder, '.java');
  const lines = paths.reduce((sum, path) => sum + readFileSync(join(folder, path), 'latin1').split('\n').length - 1, 0);
  const files = paths.length === 1 ? '1 file' : `${paths.length.toLocaleString('en-US')} files`;
  return `${files}, ${lines.toLocaleString('en-US')} lines`;
}

/** A library's sources several times over. Each copy has its own top-level package, so that no class is declared twice. */
export function copiesOf(library, count) {
  const folder = scratchFolder(`copies-${count}`);
  const paths = filesIn(library, '.java').filter((path) => path.includes(sep));
  const roots = new Set(paths.map((path) => dirname(path).split(sep).slice(0, 2).join('\\.')));
  const rootPackage = new RegExp(`\\b(?:${[...roots].join('|')})\\b`, 'g');
  for (const path of paths) {
    const text = readFileSync(join(library, path), 'latin1');
    for (let copy = 0; copy < count; copy++) {
      const target = join(folder, `copy${copy}`, path);
      mkdirSync(dirname(target), { recursive: true });
      writeFileSync(target, text.replace(rootPackage, `copy${copy}.$&`), 'latin1');
    }
  }
  return folder;
}

/** A folder with one class, in which each of `groups` groups of members has work for every default transform. */
export function longFile(groups) {
  const each = (text) => Array.from({ length: groups }, (_, index) => text(index)).join('');
  const members = (n) => `
  private List<String> names${n} = new ArrayList<>();
  private int limit${n};

  abstract void listen${n}(final String event);

  int add${n}(String name, Integer count) {
    if (name == null) {
      name = "";
    }
    names${n}.add(name);
    return Math.min(limit${n}, count.parseInt(name));
  }
`;
  const folder = scratchFolder(`long-${groups}`);
  const imports = 'import java.util.ArrayList;\nimport java.util.List;\n';
  const constructor = `  Wide(int limit) {\n${each((n) => `    limit${n} = limit;\n`)}  }\n`;
  writeFileSync(join(folder, 'Wide.java'), `${imports}\nabstract class Wide {\n${constructor}${each(members)}}\n`);
  return folder;
}

const MAPPED_CLASSES = 20;

/** Packages whose classes reach a mapper directly, through a shared helper and through each other's fields. */
export function mapperCalls(packages) {
  const folder = scratchFolder(`mappers-${packages}`);
  const write = (packageName, className, body) => {
    const imports = ['com.google.gson.Gson', 'java.util.ArrayList', 'java.util.List'].map(
      (name) => `import ${name};\n`,
    );
    const path = join(folder, ...packageName.split('.'), `${className}.java`);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, `package ${packageName};\n\n${imports.join('')}\npublic class ${className} {${body}}\n`);
  };
  write('shop.json', 'Json', HELPER);
  for (let index = 0; index < packages; index++) {
    const nameOf = (n) => `Item${index}x${n % MAPPED_CLASSES}`;
    for (let n = 0; n < MAPPED_CLASSES; n++) {
      write(`shop.part${index}`, nameOf(n), mappedMembers(nameOf(n + 1)));
      write(`shop.part${index}`, `${nameOf(n)}Store`, storeMembers(nameOf(n)));
    }
  }
  return folder;
}

const HELPER = `
  private static Gson gson = new Gson();

  public static <T> T read(String json, Class<T> type) {
    return gson.fromJson(json, type);
  }

  public static String write(Object value) {
    return gson.toJson(value);
  }
`;

function mappedMembers(next) {
  return `
  private String name = "";
  private List<${next}> parts = new ArrayList<>();
  private Object extra = new ${next}();
`;
}

function storeMembers(item) {
  const copy = (n) => `
  ${item} copy${n}(${item} item) {
    Object value = item;
    log.add(shop.json.Json.write(value));
    ${item} first = gson.fromJson(gson.toJson(value), ${item}.class);
    return first != null ? first : shop.json.Json.read(log.get(${n}), ${item}.class);
  }
`;
  return `
  private Gson gson = new Gson();
  private List<String> log = new ArrayList<>();
${Array.from({ length: 5 }, (_, n) => copy(n)).join('')}`;
}

/** Of the files that finalist would change, the one of median size. */
export function ordinaryFile(folder) {
  const paths = [...new Set(applied(preview(folder)).map(({ path }) => path))];
  if (paths.length === 0) throw new Error(`finalist changes nothing in ${folder}.`);
  const sizeOf = (path) => statSync(join(folder, path)).size;
  return paths.sort((a, b) => sizeOf(a) - sizeOf(b))[Math.floor(paths.length / 2)];
}
