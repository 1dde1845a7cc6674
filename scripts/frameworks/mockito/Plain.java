package app;

/** Nothing in this file shows that a test fills or mocks these classes. */
class Plain {
  interface Source {
    String read();
  }

  static class Initialized {
    private Source source = () -> "real"; // probe: Initialized field of an `@InjectMocks` class
    private static Source fallback = () -> "real"; // control: Static field of an `@InjectMocks` class
    String read() { return source.read() + " " + fallback.read(); }
  }

  static class Blank {
    private Source source; // probe: Field of an `@InjectMocks` class, assigned in a constructor without parameters
    Blank() { source = () -> "real"; }
    String read() { return source.read(); }
  }

  static class Constructed {
    private Source source; // probe: Field of an `@InjectMocks` class, assigned from a constructor parameter
    Constructed(Source source) { this.source = source; }
    String read() { return source.read(); }
  }

  static class Prebuilt {
    private Source source; // probe: The same, where the test creates the instance itself
    Prebuilt(Source source) { this.source = source; }
    String read() { return source.read(); }
  }

  static class Base {
    private Source source = () -> "real"; // probe: Field of the superclass of an `@InjectMocks` class
    String read() { return source.read(); }
  }

  static class Derived extends Base {}

  static class Inlined { // probe: Class mocked by the inline mock maker, the default
    Inlined() { read(); }
    String read() { return "real"; } // probe: Method stubbed by the inline mock maker
  }

  static class Subclassed { // probe: Class mocked by the subclass mock maker
    Subclassed() { read(); }
    String read() { return "real"; } // probe: Method stubbed by the subclass mock maker
  }
}
