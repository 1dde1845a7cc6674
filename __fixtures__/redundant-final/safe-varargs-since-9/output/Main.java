public class Main {
  @SafeVarargs private <T> void spare(T... items) {}
  public static void main(String[] a) {}
}
