import java.util.List;

import shop.Depot;

public class Main {
  public static void main(String[] args) {
    System.out.println(List.of(Depot.SHELF.size(), Depot.BIN.size()));
  }
}
