import lib.Base;
import lib.Limits;
import lib.Store;
public class Main extends Base {
  private Object perhapsSerialized = new Object();
  private static final Object neverSerialized = new Object();
  private static Object perhapsInherited = new Object();
  class Inner extends Base { void f() { perhapsInherited = null; } }
  static class Plain {
    private final int perhapsConstant = Limits.MAX;
    private final Store store = new Store();
    private Object viaUnknown = new Object();
    void f(Thread thread) {
      store.find().viaUnknown = store.DEFAULT;
      Thread.interrupted();
    }
  }
}
