import java.util.*;
import tools.jackson.databind.ObjectMapper;
public class Main {
  static class Order extends Base {
    private List<Line> lines = new ArrayList<>();
    private static Object shared = new Object();
  }
  static class Base {
    private List<String> tags = new ArrayList<>();
  }
  static class Line {
    private StringBuilder note = new StringBuilder();
  }
  static class Service {
    private List<Order> seen = new ArrayList<>();
  }
  static <T> T parse(String json, Class<T> type) { return new ObjectMapper().readValue(json, type); }
  public static void main(String[] a) { parse("{}", Order.class); }
}
