import lib.Factory;
public class Main extends Thread {
  interface Limits { int[] MAX = {1}; }
  static <T extends Runnable & Limits> int bound(T t) { return t.MAX[0]; }
  int own() { return super.activeCount() * 0 + this.MAX_PRIORITY; }
  public static void main(String[] a) {
    var nested = Factory.nested();
    System.out.println(nested.name());
    var one = Factory.one();
    var other = Factory.other();
    System.out.println(one.name() + other.name());
    var anonymous = new Thread() {};
    System.out.println(anonymous /* why */ .interrupted());
    var own = new Object() { static int count; };
    System.out.println(own.count);
    System.out.println((/* kept */ nested).name());
  }
}
