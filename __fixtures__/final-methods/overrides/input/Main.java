public class Main<T> {
  Main() { take(null); size(1); Runnable later = () -> deferred(); }
  void take(T item) {}
  protected void size(int n) {}
  void deferred() {}
  public static void main(String[] a) {}
}
