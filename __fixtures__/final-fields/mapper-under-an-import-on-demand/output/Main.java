class Main extends Base {
  static class Dto {
    private int[] read = {};
  }
  static class Other {
    private final int[] other = {};
  }
  Object fetch() { return rest.getForObject("/", Dto.class); }
}
