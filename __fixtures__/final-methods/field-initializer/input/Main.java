public class Main {
  int size = measure();
  { reset(); }
  int measure() { return 1; }
  void reset() {}
  public static void main(String[] a) {}
}
