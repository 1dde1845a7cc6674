public class Main {
  public static void main(String[] a) { Shop.open().till().cash = new int[1]; }
}
