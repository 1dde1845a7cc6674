import { DEFAULT_TRANSFORMS, TRANSFORMS } from '../../transforms/index.js';
import type { Transform } from '../edits/transform.js';
import { COMMON_REASONS } from './common-reasons.js';
import type { TransformInfo } from './model.js';

function describe(transform: Transform): TransformInfo {
  const { name, summary, options = {}, isReport = false } = transform;
  const reasons = Object.entries({ ...transform.reasons, ...COMMON_REASONS });
  const sentences = reasons.map(([code, { message }]) => [code, message.replace('{}', '…')] as const);
  return {
    name,
    summary,
    isDefault: DEFAULT_TRANSFORMS.includes(transform),
    isReport,
    reasons: Object.fromEntries(sentences),
    options,
  };
}

export const BUILT_IN_TRANSFORMS: readonly TransformInfo[] = TRANSFORMS.map(describe);

export const DEFAULT_TRANSFORM_NAMES: readonly string[] = DEFAULT_TRANSFORMS.map(({ name }) => name);
