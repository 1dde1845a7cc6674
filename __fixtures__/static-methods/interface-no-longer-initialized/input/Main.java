public class Main {
  static int log() { System.out.println("init"); return 1; }
  interface I { int K = log(); private int one() { return 1; } }
  static class C implements I {}
  public static void main(String[] a) { new C(); }
}
