public class Main {
  private static final int LIMIT = 10;
  private static final String NAME = "job";
  public static void main(String[] a) { System.out.println(NAME + a.length + (a.length < LIMIT)); }
}
