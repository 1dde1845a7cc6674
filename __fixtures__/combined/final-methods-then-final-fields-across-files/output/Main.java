public class Main {
  static final Object FIRST = new Helper();
  private static final int size = 3;
  public static void main(String[] a) { System.out.println(size); }
}
