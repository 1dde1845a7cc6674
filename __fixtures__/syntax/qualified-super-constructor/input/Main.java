public class Main {
  class Inner { Inner(int n) {} }
  class Sub extends Inner {
    private int n;
    Sub(int n) { Main.this.super(n); this.n = n; }
    Sub(Main outer) { (outer).super(0); n = 0; }
  }
  public static void main(String[] a) { System.out.println(new Main().new Sub(2).n); }
}
