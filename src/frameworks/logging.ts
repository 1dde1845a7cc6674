import { HARMLESS, type Library } from './library.js';

/** Whatever their library, these take a class only for its name. */
export const LOGGER_FACTORIES = /^(get|new|create)\w*Log(ger)?$/;
/** The names of variables and types that are taken for loggers, which only print what they are given. */
export const LOGGERS = /^_?(log|LOG|logger|LOGGER|Timber|(\w+\.)*\w*Log(ger)?)$/;

export const LOGGING: Library = {
  calls: {
    [`org.slf4j.* org.apache.log4j.* org.apache.logging.log4j.* org.apache.commons.logging.* org.jboss.logging.*
      ch.qos.logback.* com.google.common.flogger.* com.codahale.metrics.* io.micrometer.*`]: { '*': HARMLESS },
  },
  xml: { 'logger.name Logger.name category.name appender.class': [] },
};
