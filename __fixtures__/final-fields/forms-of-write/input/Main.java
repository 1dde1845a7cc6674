public class Main {
  private static int[] qualified;
  private static int[] inConstructor;
  private int[] outerThis;
  private int[] wrappedThis;
  private int compound;
  private long prefix = System.nanoTime();
  private long viaCall = System.nanoTime();
  private long viaArray = System.nanoTime();
  private int[] element = {1};
  static { Main.qualified = null; }
  Main() { inConstructor = null; Main.this.outerThis = null; (this).wrappedThis = null; compound = 1; compound += 1; }
  Main self() { return this; }
  void f(Main[] all) { ++(prefix); --self().viaCall; ++all[0].viaArray; element[0]++; }
  public static void main(String[] a) {}
}
