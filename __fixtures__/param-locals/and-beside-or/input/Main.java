public class Main {
  static boolean both(boolean force, boolean stale, boolean online) {
    if (stale && online) force = true;
    return force;
  }
  static boolean oneOf(boolean force, boolean stale, boolean online) {
    if (stale ^ online) force = true;
    return force;
  }
  static boolean either(boolean force, boolean stale, boolean online) {
    if (stale || online) force = true;
    return force;
  }
  public static void main(String[] args) {
    System.out.println(both(false, true, false) + " " + oneOf(false, true, false) + " " + either(false, true, false));
  }
}
