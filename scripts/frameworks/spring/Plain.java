package app;

/** Nothing in this file shows that reflection or a proxy reaches these classes. */
class Plain {
  static class Settings {
    private static Integer limit = 1; // probe: `ReflectionTestUtils.setField`, static
    private int retries = 1; // probe: `ReflectionTestUtils.setField`, constant initializer
    private Integer timeout = 1; // probe: `ReflectionTestUtils.setField`, other initializer
    private Integer untouched = 1; // control: Field beside those that reflection sets

    String describe() { return limit + " " + retries + " " + timeout + " " + untouched; }
  }

  static class Accessed {
    private Integer port = 1; // probe: `DirectFieldAccessor`, other initializer

    String describe() { return String.valueOf(port); }
  }

  static class Proxied { // probe: Class behind a `ProxyFactory` proxy
    private final StringBuilder state = new StringBuilder("target");

    Proxied() { describe(); }

    public String describe() { // probe: Method behind a `ProxyFactory` proxy
      return String.valueOf(state);
    }
  }
}
