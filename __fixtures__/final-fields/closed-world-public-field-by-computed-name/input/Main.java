public class Main {
  public static class Config { public Object userName = "a"; }
  static void set(Config c, String key) throws Exception { Config.class.getField(key + "Name").set(c, "b"); }
  public static void main(String[] a) throws Exception { Config c = new Config(); set(c, "user"); System.out.println(c.userName); }
}
