import { createHash } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { cachedFolder, filesIn } from './folders.js';
import { run } from './process.js';

const COPY_DEPENDENCIES = 'org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy-dependencies';

/** The jars of `group:artifact:version[:classifier]` coordinates and of all that they need at run time. */
export function fetchJars(coordinates, { transitive = true } = {}) {
  const pom = pomFor(coordinates, transitive);
  const folder = cachedFolder(`jars-${createHash('sha256').update(pom).digest('hex').slice(0, 16)}`, (draft) => {
    console.error(`Fetching ${coordinates.join(', ')}`);
    writeFileSync(join(draft, 'pom.xml'), pom);
    const options = ['-DoutputDirectory=.', '-DincludeScope=runtime', '-Dmdep.prependGroupId=true'];
    run('mvn', ['--batch-mode', '--quiet', COPY_DEPENDENCIES, ...options], { cwd: draft });
  });
  return filesIn(folder, '.jar').map((name) => join(folder, name));
}

export function fetchJar(coordinate) {
  return fetchJars([coordinate], { transitive: false })[0];
}

export function versionOf(coordinate) {
  return coordinate.split(':')[2];
}

function pomFor(coordinates, transitive) {
  const dependencies = coordinates.map((coordinate) => {
    const [groupId, artifactId, version, classifier] = coordinate.split(':');
    const exclusions = transitive ? undefined : elements({ exclusion: elements({ groupId: '*', artifactId: '*' }) });
    return elements({ dependency: elements({ groupId, artifactId, version, classifier, exclusions }) });
  });
  const identity = { modelVersion: '4.0.0', groupId: 'local', artifactId: 'fetch', version: '1' };
  return elements({ project: elements({ ...identity, dependencies: dependencies.join('') }) });
}

function elements(contents) {
  return Object.entries(contents)
    .filter(([, content]) => content !== undefined)
    .map(([name, content]) => `<${name}>${content}</${name}>`)
    .join('');
}
