public class Main {
  private final Object control = new Object();
  static class Settings {
    private int retries = 3;
    int retries() { return retries; }
  }
  public static void main(String[] a) throws Exception {
    Settings s = new Settings();
    for (var f : Settings.class.getDeclaredFields()) { f.setAccessible(true); f.set(s, 9); }
    System.out.println(s.retries());
  }
}
