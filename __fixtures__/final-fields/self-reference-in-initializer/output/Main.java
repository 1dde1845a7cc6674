public class Main {
  private final Object control = new Object();
  private final Runnable again = () -> System.out.println(this.again != null);
  private static final Runnable loop = () -> System.out.println(Main.loop != null);
  public static void main(String[] a) { new Main().again.run(); loop.run(); }
}
