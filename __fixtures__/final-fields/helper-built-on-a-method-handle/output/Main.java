public class Main {
  private Object state = new Object();
  private final Object other = new Object();
  public static void main(String[] args) throws Throwable {
    Handles.setterOf(Main.class, "state").invoke(new Main(), "");
  }
}
