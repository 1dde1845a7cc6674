import text.Log;
public class Main {
  public static void main(String[] args) {
    Log log = Log.open();
    log.error("instance");
    log.open();
    System.out.println(log.LIMIT + log.depth);
  }
}
