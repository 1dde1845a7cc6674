public class Main {
  Main() { Main.this.reset(); }
  final void reset() {}
  public static void main(String[] a) {}
}
