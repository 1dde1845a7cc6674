abstract class Shape {
  abstract void scale(final int factor, int unused);
  void concrete(final int n) {}
}
