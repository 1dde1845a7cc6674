import org.mockito.InjectMocks;
public class Main {
  @InjectMocks Plain plain;
  @InjectMocks Built built;
  static class Plain {
    private Runnable job = () -> {};
  }
  static class Built {
    private Runnable task;
    Built(Runnable task) { this.task = task; }
  }
  public static void main(String[] a) {}
}
