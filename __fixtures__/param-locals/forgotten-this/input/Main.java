public class Main {
  int control(int n) {
    n++;
    return n;
  }
  int j;
  Main(int j) {
    j = j;
  }
  public static void main(String[] a) { System.out.println(new Main(1).j); }
}
