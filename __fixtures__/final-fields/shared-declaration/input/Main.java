public class Main {
  static int next;
  private int a = ++next, b = ++next, c[] = {++next};
  void f() { b++; }
  public static void main(String[] x) { Main m = new Main(); System.out.println(m.a + " " + m.b + " " + m.c[0]); }
}
