public class Main {
  static int next;
  private final int a = ++next;
  private int b = ++next;
  private final int c[] = {++next};
  void f() { b++; }
  public static void main(String[] x) { Main m = new Main(); System.out.println(m.a + " " + m.b + " " + m.c[0]); }
}
