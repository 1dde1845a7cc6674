public class Main {
  int j;
  Main(int j) {
    this.j = j;
  }
  public static void main(String[] a) { System.out.println(new Main(1).j); }
}
