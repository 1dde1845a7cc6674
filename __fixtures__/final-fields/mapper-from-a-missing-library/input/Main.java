import com.acme.Shared;
public class Main {
  static class Read {
    private int[] read = {};
  }
  static class Swapped {
    private int[] swapped = {};
  }
  public static void main(String[] args) {
    Shared.MAPPER.readValue("{}", Read.class);
    Shared.MARKET.exchange(new Swapped());
  }
}
