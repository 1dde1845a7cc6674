import java.io.*;
public class Main {
  static class Loose implements Serializable {
    private static long serialVersionUID = 7L;
    private static final Object cache = new Object();
  }
  static class KeepsInitializer implements Serializable {
    private static final int size = 5;
    static Object other = new Object();
  }
  static class BothConstant implements Serializable {
    private static int one = 1;
    private static int two = one + 1;
  }
  public static void main(String[] a) {
    for (Class<?> c : new Class<?>[] {Loose.class, KeepsInitializer.class, BothConstant.class})
      System.out.println(ObjectStreamClass.lookup(c).getSerialVersionUID());
  }
}
