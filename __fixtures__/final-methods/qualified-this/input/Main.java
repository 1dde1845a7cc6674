public class Main {
  Main() { Main.this.reset(); }
  void reset() {}
  public static void main(String[] a) {}
}
