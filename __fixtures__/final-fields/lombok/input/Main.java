import lombok.*;
public class Main {
  @Data static class Bean {
    private Object own = new Object();
    private static Object shared = new Object();
  }
  @Getter @RequiredArgsConstructor static class Service {
    private Object cache = new Object();
    private Object blank;
    Service(int n) { blank = n; }
  }
  static class Copy {
    @With final int id = 1;
    private Object other = new Object();
  }
  public static void main(String[] a) {}
}
