public class Main {
  static boolean both(boolean force, boolean stale, boolean online) {
    boolean result = force;
    if (stale && online) result = true;
    return result;
  }
  static boolean oneOf(boolean force, boolean stale, boolean online) {
    boolean result = force;
    if (stale ^ online) result = true;
    return result;
  }
  static boolean either(boolean force, boolean stale, boolean online) {
    return stale || online || force;
  }
  public static void main(String[] args) {
    System.out.println(both(false, true, false) + " " + oneOf(false, true, false) + " " + either(false, true, false));
  }
}
