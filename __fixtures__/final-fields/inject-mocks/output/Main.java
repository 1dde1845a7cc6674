import org.mockito.InjectMocks;
public class Main {
  @InjectMocks Plain plain;
  @InjectMocks Built built;
  static class Plain {
    private Runnable job = () -> {};
  }
  static class Built {
    private final Runnable task;
    Built(Runnable task) { this.task = task; }
  }
  public static void main(String[] a) {}
}
