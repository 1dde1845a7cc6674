package text;
public class Log {
  public static final int LIMIT = 1;
  public int depth;
  public static Log open() { return new Log(); }
  public void error(String text) {}
}
