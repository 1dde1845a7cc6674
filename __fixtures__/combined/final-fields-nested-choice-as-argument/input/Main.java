public class Main {
  private static int m = 66;
  public static void main(String[] a) {
    System.out.println(a.length > 0 ? 'A' : a.length == 0 ? m : 'B');
  }
}
