public class Main extends Base implements Sink { public static void main(String[] a) {} }
interface Sink { void put(final String item); }
class Base {
  public void put(String item) {}
}
