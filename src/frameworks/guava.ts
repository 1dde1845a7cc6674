import { CALLED, HARMLESS, INERT, UNKNOWN_CONDUCT, type Library } from './library.js';

export const GUAVA: Library = {
  annotations: { 'com.google.common.annotations.*': INERT, 'com.google.common.eventbus.*': CALLED },
  calls: {
    'com.google.common.*': { 'put add *': HARMLESS },
    'com.google.common.reflect.* com.google.common.testing.*': { '*': UNKNOWN_CONDUCT },
  },
};
