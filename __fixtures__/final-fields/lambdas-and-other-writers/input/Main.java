import java.util.function.*;
public class Main {
  private String early;
  private String viaClass;
  private String inCtor;
  private Object peer = new Object();
  private Object byInner = new Object();
  private Object wrapped = new Object();
  private Object shadowed = new Object();
  final Supplier<String> first = () -> early;
  final Object second = new Object() { public String toString() { return viaClass; } };
  Main() { Supplier<String> s = () -> inCtor; inCtor = "a"; early = "b"; viaClass = "c"; }
  void copyTo(Main other) { other.peer = peer; (this.wrapped) = null; }
  class Inner { Object shadowed; void f() { byInner = null; shadowed = null; } }
  public static void main(String[] a) { System.out.println(new Main().first.get()); }
}
