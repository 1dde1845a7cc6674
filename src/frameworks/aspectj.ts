import { MANAGED, type Library } from './library.js';

export const ASPECTJ: Library = { annotations: { 'org.aspectj.lang.annotation.*': MANAGED } };
