// What libraries are known to do and not to do. Data only.

import { ANDROID } from './android.js';
import { APACHE_COMMONS } from './apache-commons.js';
import { ASPECTJ } from './aspectj.js';
import { ASSERTIONS } from './assertions.js';
import { BUILD_TOOLS } from './build-tools.js';
import { CHECKERS } from './checkers.js';
import { DAGGER } from './dagger.js';
import { GSON } from './gson.js';
import { GUAVA } from './guava.js';
import { GUICE } from './guice.js';
import { JACKSON } from './jackson.js';
import { JAKARTA } from './jakarta.js';
import { JUNIT } from './junit.js';
import { LOGGING } from './logging.js';
import { LOMBOK } from './lombok.js';
import { MOCKS } from './mocks.js';
import { MOSHI } from './moshi.js';
import { SPRING } from './spring.js';
import { TESTNG } from './testng.js';
import { WEB } from './web.js';
import { XSTREAM } from './xstream.js';
import type { Library } from './library.js';

export * from './assertions.js';
export * from './benchmarks.js';
export * from './checkers.js';
export * from './gson.js';
export * from './jackson.js';
export * from './jakarta.js';
export * from './jdk.js';
export * from './library.js';
export * from './logging.js';
export * from './lombok.js';
export * from './lookup-tables.js';
export * from './mocks.js';
export * from './moshi.js';
export * from './other-languages.js';
export * from './xstream.js';

export const LIBRARIES: readonly Library[] = [
  ANDROID,
  APACHE_COMMONS,
  ASPECTJ,
  ASSERTIONS,
  BUILD_TOOLS,
  CHECKERS,
  DAGGER,
  GSON,
  GUAVA,
  GUICE,
  JACKSON,
  JAKARTA,
  JUNIT,
  LOGGING,
  LOMBOK,
  MOCKS,
  MOSHI,
  SPRING,
  TESTNG,
  WEB,
  XSTREAM,
];
