public abstract class Main {
  record Point(int x, int y) {
    Point(int both) { this(both, both); }
  }
  abstract void step(int length);
  void move(Main this, @Deprecated int dx, int dy) { dy++; }
  public static void main(String[] a) {}
}
