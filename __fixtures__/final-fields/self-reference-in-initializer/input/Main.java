public class Main {
  private Object control = new Object();
  private Runnable again = () -> System.out.println(this.again != null);
  private static Runnable loop = () -> System.out.println(Main.loop != null);
  public static void main(String[] a) { new Main().again.run(); loop.run(); }
}
