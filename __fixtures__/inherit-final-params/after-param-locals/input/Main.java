public class Main extends Shape implements Sized {
  void scale(int factor, int unused) { factor *= 2; }
  public void resize(long size) {}
  public void resize(int size) {}
  void concrete(int n) {}
  public static void main(String[] a) {}
}
