public class Main {
  static boolean direct() { return Store.COINS.get() instanceof Runnable; }
  static boolean further() { return Store.PURSES.get().note() instanceof Runnable; }
  static boolean inherited() { return new Store.Tickets().get() instanceof Runnable; }
  static Object plain(Object value, Store.Free free) { return value == free ? (Runnable) value : (Store.Free) value; }
  public static void main(String[] args) {}
}
