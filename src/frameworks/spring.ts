import {
  BINDS,
  ENDPOINT,
  GETS_BY_NAME,
  HARMLESS,
  INERT,
  INJECTED,
  MANAGED,
  MANAGES,
  MOCKED,
  PROVIDES,
  PROXIES,
  SETS_BY_NAME,
  UNKNOWN_CONDUCT,
  WALKS,
  type Library,
} from './library.js';

function spring(patterns: string): string {
  return patterns.replace(/\S+/g, 'org.springframework.$&');
}

export const SPRING: Library = {
  annotations: {
    [spring('lang.*')]: INERT,
    [spring(`stereotype.* context.annotation.* context.event.* core.annotation.* beans.factory.annotation.*
      transaction.annotation.* scheduling.annotation.* validation.annotation.* format.annotation.* retry.annotation.*
      security.access.* security.config.* security.core.annotation.* boot.SpringBootConfiguration boot.autoconfigure.*
      web.servlet.config.* test.annotation.* test.context.* boot.test.* boot.webmvc.test.*`)]: MANAGED,
    [spring('beans.factory.annotation.Autowired beans.factory.annotation.Value')]: INJECTED,
    [spring('context.annotation.Bean')]: PROVIDES,
    [spring('web.bind.annotation.* messaging.handler.annotation.* cache.annotation.*')]: ENDPOINT,
    [spring('web.bind.annotation.RestController')]: MANAGED,
    [spring('web.bind.annotation.RequestBody')]: { ...ENDPOINT, onTypes: BINDS.onClass },
    [spring('boot.test.mock.* test.context.bean.override.*')]: MOCKED,
  },
  calls: {
    [spring(`context.* beans.factory.* boot.SpringApplication boot.builder.* boot.CommandLineRunner
      boot.ApplicationRunner`)]: { '*': MANAGES },
    [spring('aop.*')]: { '*': PROXIES },
    [spring('util.* core.convert.converter.* jdbc.core.RowMapper')]: { '*': HARMLESS },
    [spring('util.ReflectionUtils')]: { findField: GETS_BY_NAME, '*': WALKS },
    [spring('test.util.ReflectionTestUtils')]: { setField: SETS_BY_NAME, 'getField invokeMethod': GETS_BY_NAME },
    [spring('web.client.* web.reactive.function.*')]: { '*': { ...BINDS, onObject: UNKNOWN_CONDUCT.onObject } },
  },
  xml: { 'bean.class': ['subclasses'] },
};
