package app;

import java.util.ArrayList;
import java.util.List;

/** Nothing in this file shows that a mapper fills these classes. */
class Plain {
  static class Constant {
    private int size = 1; // probe: No annotation, constant initializer
    int size() { return size; }
  }

  static class Boxed {
    private static Integer fallback = 1; // control: Static field of a mapped class
    private Integer size = fallback; // probe: No annotation, other initializer
    int size() { return size; }
  }

  static class Unset {
    private String text = null; // probe: No annotation, initialized to `null`
    String text() { return text; }
  }

  static class Listed {
    private List<Integer> sizes = new ArrayList<>(); // probe: No annotation, initialized list
    List<Integer> sizes() { return sizes; }
  }

  static class Blank {
    private int size; // probe: No annotation, assigned in a constructor that Gson bypasses
    Blank(int size) { this.size = size; }
    int size() { return size; }
  }

  static class Skipped {
    private transient int size = 1; // probe: `transient`, constant initializer, constructor bypassed
    Skipped(int ignored) {}
    int size() { return size; }
  }
}
