public class Main {
  @SafeVarargs private final <T> void spare(T... items) {}
  public static void main(String[] a) {}
}
