public class Main {
  int control(int n) {
    return n + 1;
  }
  int j;
  Main(int j) {
    j = j;
  }
  public static void main(String[] a) { System.out.println(new Main(1).j); }
}
