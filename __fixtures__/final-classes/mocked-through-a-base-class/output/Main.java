public class Main extends BaseTest {
  static class Mocked {}
  static final class Plain {}
  Object service = createMock(Mocked.class);
}
