package app;

import java.util.ArrayList;
import java.util.List;

/** Nothing in this file shows that a mapper fills these classes. */
public class Plain {
  public static class Constant {
    private int size = 1; // probe: No annotation, getter, constant initializer
    public int getSize() { return size; }
  }

  public static class Boxed {
    private static Integer fallback = 1; // control: Static field of a mapped class
    private Integer size = fallback; // probe: No annotation, getter, other initializer
    public Integer getSize() { return size; }
  }

  public static class Listed {
    private List<Integer> sizes = new ArrayList<>(); // probe: No annotation, getter, initialized list
    public List<Integer> getSizes() { return sizes; }
  }

  public static class Blank {
    private int size; // probe: No annotation, getter, assigned in the constructor without parameters
    public Blank() { size = 1; }
    public int getSize() { return size; }
  }

  public static class TwoConstructors {
    private int size; // probe: No annotation, getter, assigned through `this(...)`
    public TwoConstructors() { this(1); }
    public TwoConstructors(int initial) { size = initial; }
    public int getSize() { return size; }
  }

  public static class Hidden {
    private Integer size = 1; // probe: No annotation, no getter, mapper set to see all fields
    int size() { return size; }
  }

  public static class Whole {
    public List<Part> parts;
  }

  public static class Part {
    private Integer size = 1; // probe: No annotation, class reached only through another's field
    public Integer getSize() { return size; }
  }

  public static class Base {
    private Integer size = 1; // probe: No annotation, superclass of the mapped class
    public Integer getSize() { return size; }
  }

  public static class Derived extends Base {}

  public static class Element {
    private Integer size = 1; // probe: No annotation, class named only in a `TypeReference`
    public Integer getSize() { return size; }
  }

  public static class Indirect {
    private Integer size = 1; // probe: No annotation, class passed through the program's own helper
    public Integer getSize() { return size; }
  }

  public static class Updated {
    private Integer size = 1; // probe: No annotation, instance passed to `readerForUpdating`
    public Integer getSize() { return size; }
  }

  public static class Written {
    private Integer size = 1; // probe: No annotation, only ever written to JSON
    public Integer getSize() { return size; }
  }
}
