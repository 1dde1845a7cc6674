import java.lang.invoke.*;
public class Main {
  private Object state = new Object();
  private final Object plain = new Object();
  public static void main(String[] a) throws Exception {
    VarHandle h = MethodHandles.lookup().findVarHandle(Main.class, "state", Object.class);
    h.set(new Main(), "next");
    var f = Clock.class.getDeclaredField("source");
    f.setAccessible(true);
    f.set(null, "fake");
    System.out.println(Clock.source());
  }
}
