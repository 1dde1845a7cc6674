public class Main {
  private static int one() { return 1; }
  class Inner { int go(String Main) { return one(); } }
  public static void main(String[] a) {}
}
