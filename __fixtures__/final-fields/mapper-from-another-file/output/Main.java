public class Main extends Json {
  static class Direct {
    private int[] direct = {};
  }
  static class Inherited {
    private int[] inherited = {};
  }
  static class Unrelated {
    private final int[] unrelated = {};
  }
  static void readValue(Class<?> type) {}
  public static void main(String[] args) {
    Json.MAPPER.readValue("{}", Direct.class);
    MAPPER.updateValue(new Inherited(), "{}");
    readValue(Unrelated.class);
  }
}
