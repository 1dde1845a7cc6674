public class Main {
  public static void main(String[] a) {
    int m = 66;
    System.out.println(switch (a.length) { case 0 -> a.length == 0 ? m : 'B'; default -> 'A'; });
  }
}
