import {
  BINDS,
  ENDPOINT,
  FILLING,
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
  type Conduct,
  type Library,
} from './library.js';

function spring(patterns: string): string {
  return patterns.replace(/\S+/g, 'org.springframework.$&');
}

const RECEIVES: Conduct = { ...BINDS, onObject: UNKNOWN_CONDUCT.onObject };
const SENDS: Conduct = { onClass: FILLING, onObject: UNKNOWN_CONDUCT.onObject };

export const SPRING: Library = {
  annotations: {
    [spring('lang.*')]: INERT,
    [spring(`stereotype.* context.annotation.* context.event.* core.annotation.* beans.factory.annotation.*
      transaction.annotation.* scheduling.annotation.* validation.annotation.* format.annotation.* retry.annotation.*
      security.access.* security.config.* security.core.annotation.* boot.SpringBootConfiguration boot.autoconfigure.*
      web.servlet.config.* test.annotation.* test.context.* boot.test.* boot.webmvc.test.*`)]: MANAGED,
    // Names that are spelled out are known under any imports on demand.
    [spring(`stereotype.Component stereotype.Controller stereotype.Repository stereotype.Service context.annotation.Configuration
      context.annotation.Primary context.annotation.Profile transaction.annotation.Transactional
      boot.autoconfigure.SpringBootApplication`)]: MANAGED,
    [spring('beans.factory.annotation.Autowired beans.factory.annotation.Value')]: INJECTED,
    [spring('context.annotation.Bean')]: PROVIDES,
    [spring(`web.bind.annotation.* web.bind.annotation.RequestMapping web.bind.annotation.GetMapping web.bind.annotation.PostMapping
      web.bind.annotation.RequestParam web.bind.annotation.PathVariable messaging.handler.annotation.* cache.annotation.*`)]:
      ENDPOINT,
    [spring(
      'web.bind.annotation.RestController web.bind.annotation.RestControllerAdvice web.bind.annotation.ControllerAdvice',
    )]: MANAGED,
    [spring('web.bind.annotation.RequestBody')]: { ...ENDPOINT, onTypes: BINDS.onClass },
    [spring('boot.test.mock.* test.context.bean.override.*')]: MOCKED,
  },
  calls: {
    [spring(`context.* beans.factory.* boot.SpringApplication boot.builder.* boot.CommandLineRunner
      boot.ApplicationRunner`)]: { 'run *': MANAGES },
    [spring('aop.*')]: { '*': PROXIES },
    [spring('util.* core.io.* core.convert.converter.* jdbc.core.RowMapper')]: { '*': HARMLESS },
    [spring('util.ReflectionUtils')]: { findField: GETS_BY_NAME, '*': WALKS },
    [spring('test.util.ReflectionTestUtils')]: { setField: SETS_BY_NAME, 'getField invokeMethod': GETS_BY_NAME },
    [spring('web.client.* web.reactive.function.*')]: {
      [`getForObject getForEntity postForObject postForEntity patchForObject exchange bodyTo bodyToMono bodyToFlux
        toEntity toEntityList toEntityFlux toMono toFlux`]: RECEIVES,
      // In `body(content, Order.class)`, the class only describes what is sent.
      body: { ...RECEIVES, withSeveralArguments: SENDS },
      '*': SENDS,
    },
  },
  xml: { 'bean.class': ['subclasses'] },
};
