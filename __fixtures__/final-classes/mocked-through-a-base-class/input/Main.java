public class Main extends BaseTest {
  static class Mocked {}
  static class Plain {}
  Object service = createMock(Mocked.class);
}
