public class Main extends Base {
  Main() { reset(); }
  public static void main(String[] a) {}
}
class Base {
  void reset() {}
}
