import module java.base;
public class Main {
  private final List<String> names = new ArrayList<>();
  public static void main(String[] a) {
    System.out.println(Duration.ofSeconds(1));
  }
}
