import java.util.*;
public class Main {
  private final Object value = new Object();
  private Object bound = new Object();
  private Object item = new Object();
  static class Other { Object value; }
  void f(Other other, List<Other> others, Object o, List<Main> mains) {
    other.value = null;
    others.get(0).value = null;
    others.forEach(each -> each.value = null);
    if (!(o instanceof String value)) return;
    value = "pattern";
    if (o instanceof String bound) { bound.length(); } else { bound = null; }
    mains.stream().map(m -> m).forEach(m -> m.item = null);
  }
  public static void main(String[] a) {}
}
