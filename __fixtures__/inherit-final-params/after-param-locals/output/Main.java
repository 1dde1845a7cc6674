public class Main extends Shape implements Sized {
  void scale(final int factor, int unused) { int adjustedFactor = factor * 2; }
  public void resize(final long size) {}
  public void resize(int size) {}
  void concrete(int n) {}
  public static void main(String[] a) {}
}
