public class Main {
  public static void main(final String[] a) {
    final Object captured = new Object();
    Object plain = captured;
    new Object() { int length = a.length + captured.hashCode(); };
  }
}
