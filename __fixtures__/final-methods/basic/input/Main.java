public class Main {
  Main() { reset(); hook(); }
  void reset() {}
  void hook() {}
  void other() {}
  public static void main(String[] a) { new Main() { void hook() {} }; }
}
