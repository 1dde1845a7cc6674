import java.io.*;
public class Main {
  static class Failure extends RuntimeException {
    private String code;
    private final transient Object cause = new Object();
    Failure(String code) { this.code = code; }
  }
  static class Pinned implements Serializable {
    private static final long serialVersionUID = 1L;
    private final String name;
    Pinned(String name) { this.name = name; }
  }
  static class OnlyInitializer implements Serializable {
    private static int size = 5;
  }
  public static void main(String[] a) {
    for (Class<?> c : new Class<?>[] {Failure.class, Pinned.class, OnlyInitializer.class})
      System.out.println(ObjectStreamClass.lookup(c).getSerialVersionUID());
  }
}
