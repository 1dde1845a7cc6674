public class Main<T> {
  class Inner { static final int K = 1; class Deep {} }
  private int k() { return Inner.K; }
  public static void main(String[] a) {}
}
