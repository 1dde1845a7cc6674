public class Main {
  enum E { A(1); static int last; E(int last) { last = last; } }
  public static void main(String[] a) {}
}
