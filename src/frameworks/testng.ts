import { RUN, HARMLESS, type Library } from './library.js';

export const TESTNG: Library = {
  annotations: { 'org.testng.annotations.*': RUN },
  calls: { 'org.testng.*': { '*': HARMLESS } },
  xml: { suite: [] },
};
