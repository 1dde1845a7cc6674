import java.util.concurrent.*;
public class Main {
  private static final int LIMIT = 5;
  public static void main(String[] a) throws Exception {
    ExecutorService pool = Executors.newSingleThreadExecutor();
    System.out.println(pool.submit(() -> LIMIT * 2).get());
    pool.shutdown();
  }
}
