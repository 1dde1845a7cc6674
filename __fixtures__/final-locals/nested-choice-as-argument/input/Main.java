public class Main {
  public static void main(String[] a) {
    int m = 66;
    System.out.println(a.length == 0 ? (a.length == 0 ? m : 'B') : 'A');
  }
}
