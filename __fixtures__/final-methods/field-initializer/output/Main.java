public class Main {
  int size = measure();
  { reset(); }
  final int measure() { return 1; }
  final void reset() {}
  public static void main(String[] a) {}
}
