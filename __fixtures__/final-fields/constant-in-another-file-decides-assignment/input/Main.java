public class Main {
  private Object x;
  Main() { if (B.ON) x = "x"; }
  public static void main(String[] a) { System.out.println(new Main().x); }
}
