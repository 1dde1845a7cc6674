import static org.mockito.Mockito.mock;
public class Main {
  static class Service {}
  public static void main(String[] a) { Service s = mock(); }
}
