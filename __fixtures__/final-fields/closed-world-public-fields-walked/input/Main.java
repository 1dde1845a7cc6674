public class Main {
  public static class Config { public Object name = "a"; }
  public static void main(String[] a) throws Exception {
    Config c = new Config();
    for (java.lang.reflect.Field f : Config.class.getFields()) f.set(c, "b");
    System.out.println(c.name);
  }
}
