import static java.lang.Math.*;
public class Main extends Base {
  int effectiveSize = 100;
  int grow(final int size, final Object o) {
    int currentSize2 = max(size, 1);
    while (currentSize2 < 5) currentSize2++;
    if (o instanceof Integer localSize) currentSize2 += localSize;
    Object inner = new Object() { int size = 7; public String toString() { return "" + size; } };
    return currentSize2 + effectiveSize + currentSize + this.size + inner.toString().length();
  }
  public static void main(final String[] a) { System.out.println(new Main().grow(0, 2)); }
}
