public class Main {
  private static int LIMIT = 10;
  private static String NAME = "job";
  public static void main(String[] a) { System.out.println(NAME + a.length + (a.length < LIMIT)); }
}
