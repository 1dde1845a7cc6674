public class Main {
  Main() { reset(); hook(); }
  final void reset() {}
  void hook() {}
  void other() {}
  public static void main(String[] a) { new Main() { void hook() {} }; }
}
