public class Main<U> extends Base<String> {
  private int size(Node n) { return n.size; }
  public static void main(String[] a) {}
}
class Base<T> { class Node { int size; } }
