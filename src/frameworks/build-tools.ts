import { type Library } from './library.js';

/** Maven, Ant and their reports. */
export const BUILD_TOOLS: Library = {
  xml: { 'project assembly document differences testsuite testsuites report': [] },
};
