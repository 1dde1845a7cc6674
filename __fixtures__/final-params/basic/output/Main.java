public abstract class Main {
  record Point(int x, int y) {
    Point(final int both) { this(both, both); }
  }
  abstract void step(int length);
  void move(Main this, @Deprecated final int dx, int dy) { dy++; }
  public static void main(final String[] a) {}
}
