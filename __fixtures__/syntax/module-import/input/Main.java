import module java.base;
public class Main {
  private List<String> names = new ArrayList<>();
  public static void main(String[] a) {
    Duration d = Duration.ZERO;
    System.out.println(d.ofSeconds(1));
  }
}
