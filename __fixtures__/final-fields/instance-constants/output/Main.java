import java.util.function.IntSupplier;
public class Main {
  static class Plain {
    private final int retries = 3;
    private final String unit = "ms";
    Plain() { System.out.println(retries + unit); }
  }
  abstract static class Template {
    Template() { show(); }
    abstract void show();
  }
  static class ReadFromSuper extends Template {
    private int width = 80;
    void show() { System.out.println(width); }
  }
  static class ReadFromInitializer {
    final int seen = peek();
    private int late = 7;
    int peek() { return late; }
  }
  static class Captured {
    private int size = 4;
    IntSupplier supplier() { return () -> size; }
  }
  static class Stored implements java.io.Serializable {
    private static final long serialVersionUID = 1;
    private int version = 2;
  }
  public static void main(String[] args) {
    new Plain();
    new ReadFromSuper();
    System.out.println(new ReadFromInitializer().seen);
    System.out.println(new Captured().supplier() == new Captured().supplier());
  }
}
