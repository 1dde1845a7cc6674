import java.util.List;
class Registry {
  static class Inferred { private Inferred() {} }
  static class Deep { private Deep() {} }
  static class Free { private Free() {} }
  static List<Inferred> all() { return List.of(new Inferred()); }
}
