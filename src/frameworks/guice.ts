import { INJECTED, MANAGED, MANAGES, PROVIDES, type Library } from './library.js';

export const GUICE: Library = {
  annotations: {
    'com.google.inject.*': MANAGED,
    'com.google.inject.Inject': INJECTED,
    'com.google.inject.Provides': PROVIDES,
  },
  calls: { 'com.google.inject.*': { 'to toProvider annotatedWith in *': MANAGES } },
};
