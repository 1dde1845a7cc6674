import java.util.function.*;
public class Main<T> implements java.io.Serializable {
  private static final long serialVersionUID = 1L;
  int state;
  class Inner {}
  private int pure(int n) { return n + 1; }
  private int viaPure(int n) { return pure(n); }
  private int reads() { return state; }
  private T typed(T t) { return t; }
  private Object inner() { return new Inner(); }
  private String named() { return getClass().getName(); }
  private synchronized void locked() {}
  private Object readResolve() { return "resolved"; }
  private int referenced(int n) { return n; }
  IntUnaryOperator operator() { return this::referenced; }
  public static void main(String[] a) { System.out.println(new Main<String>().operator().applyAsInt(1)); }
}
