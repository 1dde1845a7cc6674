import lib.Factory;
import lib.Item;
public class Main extends Thread {
  interface Limits { int[] MAX = {1}; }
  static <T extends Runnable & Limits> int bound(T t) { return Limits.MAX[0]; }
  int own() { return Thread.activeCount() * 0 + Main.MAX_PRIORITY; }
  public static void main(String[] a) {
    System.out.println(Factory.Nested.name());
    System.out.println(Item.name() + lib.more.Item.name());
    var anonymous = new Thread() {};
    System.out.println(Thread /* why */ .interrupted());
    var own = new Object() { static int count; };
    System.out.println(own.count);
    System.out.println(/* kept */ Factory.Nested.name());
  }
}
