import { join } from 'node:path';
import { BuildProject } from '../../dist/src/build/project.js';
import { project } from '../support/command.js';

export const tag = (name, ...content) => `<${name}>${content.join('')}</${name}>`;
export const tags = (values) =>
  Object.entries(values)
    .map(([name, value]) => tag(name, value))
    .join('');

export const pom = (...content) => tag('project', ...content);
export const properties = (values) => tag('properties', tags(values));
export const plugin = (artifactId, ...content) => tag('plugin', tags({ artifactId }), ...content);
export const plugins = (...all) => tag('build', tag('plugins', ...all));
export const compiler = (...content) => plugins(plugin('maven-compiler-plugin', ...content));
export const configuration = (values) => tag('configuration', tags(values));
export const execution = (id, goal, values) =>
  tag('executions', tag('execution', tags({ id }), goal ? tag('goals', tag('goal', goal)) : '', configuration(values)));
export const profile = (activation, ...content) =>
  tag('profiles', tag('profile', tags({ id: 'p', activation }), ...content));

/** The model of a project with these files, and a way to ask it of a relative path. */
export function modelOf(files) {
  const [folder, model] = [project(files), new BuildProject()];
  return { folder, model, placeOf: (path) => model.placeOf(join(folder, path), '') };
}
