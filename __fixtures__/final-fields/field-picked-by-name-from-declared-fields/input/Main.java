import java.lang.reflect.Field;
public class Main {
  public static void main(String[] a) throws Exception {
    Class<?> c = Class.forName("B");
    for (Field f : c.getDeclaredFields()) if (f.getName().equals("cache")) { f.setAccessible(true); f.set(null, "new"); }
    System.out.println(B.get());
  }
}
