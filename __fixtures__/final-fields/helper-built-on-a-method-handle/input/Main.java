public class Main {
  private Object state = new Object();
  private Object other = new Object();
  public static void main(String[] args) throws Throwable {
    Handles.setterOf(Class.forName(args.length > 0 ? args[0] : "M" + "ain"), "state").invoke(new Main(), "");
  }
}
