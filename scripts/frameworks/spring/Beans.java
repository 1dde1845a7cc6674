package app;

import jakarta.annotation.Resource;
import jakarta.inject.Inject;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.stereotype.Component;
import org.springframework.stereotype.Service;

class Beans {
  @Configuration
  static class Config { // probe: `@Configuration` class
    @Bean
    StringBuilder greeting() { // probe: `@Bean` method
      return new StringBuilder("injected");
    }
  }

  @Component static class Fields {
    @Autowired
    private StringBuilder wired = null; // probe: `@Autowired`, initialized to `null`
    @Autowired(required = false)
    private StringBuilder optional = new StringBuilder("own"); // probe: `@Autowired(required = false)`, with a default
    @Inject
    private StringBuilder injected = null; // probe: `@Inject`, initialized to `null`
    @Resource
    private StringBuilder greeting = null; // probe: `@Resource`, initialized to `null`
    @Value("2")
    private int constant = 1; // probe: `@Value`, constant initializer
    @Value("2")
    private Integer boxed = 1; // probe: `@Value`, other initializer

    String describe() { return wired + " " + optional + " " + injected + " " + greeting + " " + constant + " " + boxed; }
  }

  @Service static class Constructed {
    private StringBuilder given; // control: `@Service` with constructor injection
    Constructed(StringBuilder given) { this.given = given; }
    String describe() { return given.toString(); }
  }

  @Component static class WiredConstructor {
    private StringBuilder passed; // control: `@Component` with an `@Autowired` constructor
    @Autowired WiredConstructor(StringBuilder passed) { this.passed = passed; }
    String describe() { return passed.toString(); }
  }
}
