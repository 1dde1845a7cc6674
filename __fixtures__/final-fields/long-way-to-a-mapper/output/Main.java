public class Main {
  static class Deep {
    private int[] deep = {};
  }
  static class Stored {
    private int[] stored = {};
  }
  static class PassedUp {
    private int[] passedUp = {};
  }
  static class Returned {
    private int[] returned = {};
  }
  static class ViaInterface {
    private int[] viaInterface = {};
  }
  static class InRecord {
    private int[] inRecord = {};
  }
  static class InEnum {
    private int[] inEnum = {};
  }
  static class Chosen {
    private int[] chosen = {};
  }
  static class Unrelated {
    private final int[] unrelated = {};
  }
  static class Sub extends Json.Decoder<PassedUp> { Sub() { super(PassedUp.class); } }
  static class Handler extends Json.Template { Class<?> type() { return Returned.class; } }
  enum Kind {
    ONE(InEnum.class);
    final Class<?> type;
    Kind(Class<?> type) { this.type = type; }
  }
  static void first(Class<?> type) { second(type); }
  static void second(Class<?> type) { Class<?> copy = type; third(copy); }
  static void third(Class<?> type) { fourth(type); }
  static void fourth(Class<?> type) { if (type == null) first(type); Json.read(type); }
  public static void main(String[] args) {
    first(Deep.class);
    new Json.Decoder<>(Stored.class);
    Json.Codec codec = new Json.JsonCodec();
    codec.decode(ViaInterface.class);
    Json.read(new Json.Route("/", InRecord.class).type());
    Json.read(Kind.ONE.type);
    Class<?> either;
    either = args.length > 0 ? (Class<?>) Chosen.class : String.class;
    Json.read(either);
    Class<?> other = Unrelated.class;
  }
}
