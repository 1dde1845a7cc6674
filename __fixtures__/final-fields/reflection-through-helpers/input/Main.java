import java.util.concurrent.atomic.*;
public class Main {
  static final String NAME = "second";
  public static void main(String[] a) throws Exception {
    Support.inject(Target.class, "first", "1");
    Support.inject(Target.class, NAME, "2");
    System.out.println(Target.all() + java.util.Map.of("third", 1));
    System.out.println(Support.fill(new Bean()).text);
  }
  static class Bean {
    private StringBuilder text = new StringBuilder("old");
  }
}
