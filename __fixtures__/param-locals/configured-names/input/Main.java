public class Main {
  static int f(int size, int rest) {
    size++;
    while (rest > 0) rest--;
    return size + rest;
  }
  public static void main(String[] a) { System.out.println(f(1, 2)); }
}
