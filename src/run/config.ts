import { readFileSync } from 'node:fs';
import type { ErrorObject, SchemaObject, ValidateFunction } from 'ajv';
import { SettingsError } from '../engine/model.js';
import { plainTextOf } from '../files/encoding.js';
import { causeOf } from '../files/errors.js';
import type { Config } from './options.js';
import { suggestion } from './suggest.js';

export const CONFIG_NAME = 'finalist.config.json';
const SCHEMA = new URL('../../../finalist.schema.json', import.meta.url);

export type ConfigFile = Config & { prettier?: boolean };

export async function readConfig(path: string): Promise<ConfigFile> {
  let text: string;
  try {
    text = plainTextOf(readFileSync(path));
  } catch (error) {
    throw new SettingsError(`${path}: Cannot read the config file: ${causeOf(error)}.`);
  }
  return validateConfig(parseJson(text, path), path);
}

function parseJson(text: string, path: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    const [, cause = causeOf(error), offset] = /^(.*?)(?: in JSON)? at position (\d+)/.exec(causeOf(error)) ?? [];
    const line = offset === undefined ? '' : `:${text.slice(0, Number(offset)).split('\n').length}`;
    throw new SettingsError(`${path}${line}: This is not valid JSON: ${cause.replace(/\s+/g, ' ')}.`);
  }
}

let validator: Promise<ValidateFunction<ConfigFile>> | undefined;

async function compileSchema(): Promise<ValidateFunction<ConfigFile>> {
  const { Ajv } = await import('ajv');
  const schema = JSON.parse(readFileSync(SCHEMA, 'utf8')) as SchemaObject;
  // Checking our own schema at each start would take longer than all the rest.
  return new Ajv({ verbose: true, validateSchema: false, meta: false }).compile<ConfigFile>(schema);
}

/** `origin` says where the value came from, for the message. */
export async function validateConfig(value: unknown, origin: string): Promise<ConfigFile> {
  const isValid = await (validator ??= compileSchema());
  if (isValid(value)) return value;
  throw new SettingsError(`${origin}: ${(isValid.errors ?? []).map(describe).join(' ')}`);
}

function describe({ instancePath, keyword, params, parentSchema, message, data }: ErrorObject): string {
  const place = instancePath.slice(1).replaceAll('/', '.');
  if (keyword === 'additionalProperties') {
    const key = String(params['additionalProperty']);
    const known = Object.keys((parentSchema?.['properties'] ?? {}) as object).filter((name) => name !== '$schema');
    return `Unknown key "${key}"${place && ` in "${place}"`}. ${suggestion(key, known)}`;
  }
  const demand = keyword === 'pattern' ? `must be ${String(parentSchema?.['title'])}` : message;
  const wording = demand?.replace(/^must be (?=[aio])(array|integer|object)/, 'must be an $1');
  const subject = place === '' ? 'The config' : `"${place}"`;
  return `${subject} ${wording?.replace(/^must be (string|boolean)/, 'must be a $1')}, not ${JSON.stringify(data)}.`;
}
