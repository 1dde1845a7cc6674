import java.util.*;
import java.util.logging.Logger;
public class Main {
  static class ByMap {
    static final Map<Size, String> NAMES = new EnumMap<>(Size.class);
    private static int step = 5;
    static int step() { return step; }
    enum Size { SMALL(step()); final int width; Size(int width) { this.width = width; } }
  }
  static class ByName {
    static { try { Class.forName("Main$ByName$Driver"); } catch (ClassNotFoundException e) { throw new AssertionError(e); } }
    private static int port = 5;
    static int port() { return port; }
    static class Driver { static final int PORT = port(); }
  }
  public static class ByLibrary {
    static final int FIRST = Starter.start();
    private static int limit = 5;
    public static int limit() { return limit; }
  }
  static class Logged {
    static final Logger LOG = Logger.getLogger(Logged.class.getName());
    private static final int depth = 5;
    Logged() { System.out.println(depth); }
  }
  public static void main(String[] args) {
    System.out.println(ByMap.NAMES + " " + ByMap.Size.SMALL.width + ByName.port() + ByName.Driver.PORT + ByLibrary.FIRST);
  }
}
